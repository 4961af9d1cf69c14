#include "shapes.h"

namespace {
struct Helper { int get() { return 1; } };
int own = 10;
}
static int helper() { return own + Helper().get(); }
static Noisy marker("shapes");
const int SHARED_LIMIT = LIMIT + 1;

namespace shapes {
int Shape::count;
std::vector<std::string> Shape::log = {"start"};
Shape::Shape(std::string name) : name(name) { count++; }
Shape::~Shape() { log.push_back(name); }
void Shape::move(int by) { x += by; }
void Shape::move(Point by, Fill fill) { x += by.x * (fill == Fill::SOLID ? 100 : 1); }
std::ostream &operator<<(std::ostream &out, const Shape &shape) { return out << shape.name << " at " << shape.x; }
Shape *makeSquare(int side) { return new Square(side); }
void fail() { Noisy inside("failing"); throw Square(7); }
}

template <class T> T Cell<T>::doubled() const { return value * 2; }
template struct Cell<int>;

int (*ticketsInShapes())() { return nextTicket; }

void workInShapes()
{
    visits++;
    std::cout << helper() << " " << nextTicket() << " " << Tally<int>::add() << std::hex << "\n";
}
