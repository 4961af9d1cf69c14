#pragma once
#include <iostream>
#include <string>
#include <vector>

namespace shapes {
enum class Fill { HOLLOW, SOLID };
typedef struct { int x, y; } Point;

class Shape {
public:
    static int count;
    static const int MOST = 10;
    static std::vector<std::string> log;
    explicit Shape(std::string name);
    virtual ~Shape();
    virtual int area() const = 0;
    void move(int by);
    void move(Point by, Fill fill = Fill::SOLID);
    friend std::ostream &operator<<(std::ostream &out, const Shape &shape);

private:
    std::string name;
    int x = 0;
};

struct Square : Shape {
    int side;
    Square(int side) : Shape("square"), side(side) {}
    int area() const override { return side * side; }
};

Shape *makeSquare(int side);
void fail();
}

struct Noisy {
    const char *name;
    Noisy(const char *name) : name(name) { std::cout << "+" << name << "\n"; }
    ~Noisy() { std::cout << "-" << name << "\n"; }
};

inline int nextTicket() { static Noisy first("tickets"); static int last; return ++last; }
inline int visits = 0;
const int LIMIT = 3;
extern const int SHARED_LIMIT;

template <class T> struct Tally {
    static int total;
    static int add() { static int calls; total += 10; return ++calls; }
};
template <class T> int Tally<T>::total = nextTicket() * 100;

// Its methods are in one file only.
template <class T> struct Cell { T value; T doubled() const; };

int (*ticketsInShapes())();
void workInShapes();
