#include <cmath>
#include <cstdio>
#include <iostream>
using namespace std;

class Point {
    float x, y;
    static int made;

public:
    Point(float x = 0, float y = 0) : x(x), y(y) { made++; }
    float length() const { return sqrt(dot(*this)); }
    float dot(const Point &other) const;
    Point operator+(const Point &b) const { return Point(x + b.x, y + b.y); }
    Point operator-() const { return {-x, -y}; }
    Point &operator*=(float k) { x *= k; this->y *= k; return *this; }
    Point &operator++() { ++x; return *this; }
    Point operator++(int) { Point old = *this; x++; return old; }
    float &operator[](int i) { return i ? y : x; }
    bool operator==(Point b) const { return x == b.x && y == b.y; }
    explicit operator bool() const { return x || y; }
    static int count() { return made; }
    friend Point operator*(float k, Point p) { return p *= k; }
    friend ostream &operator<<(ostream &, const Point &);
    friend class Inspector;
};
int Point::made = 100;
float Point::dot(const Point &other) const { return x * other.x + y * other.y; }
ostream &operator<<(ostream &out, const Point &p) { return out << '(' << p.x << ", " << p.y << ')'; }

struct Inspector { float xOf(Point &p) { return p.x; } };

class Shape {
protected:
    Point at;
    int sides;

public:
    enum Kind { ROUND, ANGULAR };
    Shape(Point at, int sides) : at(at), sides(sides) {}
    virtual ~Shape() { cout << "~Shape\n"; }
    virtual double area() const = 0;
    virtual void show() { cout << at << ' ' << sides << ' ' << area() << endl; }
    Kind kind() { return sides ? ANGULAR : ROUND; }
};

class Square : public Shape {
    double side;

public:
    Square(double);
    ~Square();
    double area() const override { return side * side; }
};
Square::Square(double side) : Shape(Point(1, 2), 4), side(side) {}
Square::~Square() { cout << "~Square\n"; }

struct Disc : Shape {
    double radius = 2;
    Disc() : Shape({}, 0) {}
    double area() const { return 3 * radius * radius; }
    void show() { cout << "disc "; Shape::show(); }
};

struct Counter { int n; void bump() { n++; } operator int() { return n; } };
struct Twice : Counter { int extra; void bump() { Counter::bump(); Counter::bump(); } };
struct Node { int value; Node *next; Node(int v, Node *n = nullptr) : value(v), next(n) {} };
struct Alias { int &to; struct Inner { int a, b; } inner; };

int main()
{
    Point a(3, 4), b = 2, c{1, 1}, row[3];
    cout << a.length() << a + b << -c << 2 * a << row[2] << endl;
    cout << a++ << a << ++a << (a == Point(5, 4)) << !row[0] << endl;
    a[1] = 9;
    if (a) cout << a << Inspector().xOf(a) << ' ' << (Point::count() > 100) << endl;

    Shape *shapes[] = {new Square(3), new Disc};
    for (Shape *shape : shapes) {
        shape->show();
        cout << (shape->kind() == Shape::ROUND) << endl;
        delete shape;
    }
    Disc disc, other = disc;
    Shape &shape = other;
    other.radius = 1;
    disc = other;
    printf("%g %g\n", shape.area(), static_cast<Disc &>(shape).radius + disc.radius);

    Twice twice = Twice();
    twice.bump();
    twice.Counter::bump();
    Counter sliced = twice;
    cout << twice + 1 << int(sliced) << endl;

    Node *list = new Node(1, new Node(2));
    while (list) { Node *next = list->next; cout << list->value; delete list; list = next; }
    int n = 1;
    Alias alias = {n, {2, 3}};
    alias.to += alias.inner.b;
    cout << n << endl;
}
