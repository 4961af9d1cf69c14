// Classes, templates, inline functions and the state of cout, across two files.
#include "shapes.h"
using namespace shapes;
using namespace std;

namespace {
struct Helper { int get() { return 2; } };
int own = 20;
}
static int helper() { return own + Helper().get(); }
static Noisy marker("main");

int main()
{
    Shape *made = makeSquare(4);
    made->move(2);
    made->move({3, 0});
    cout << *made << " " << made->area() << " " << Shape::count << " " << dynamic_cast<Square *>(made)->side << "\n";
    delete made;
    try {
        fail();
    } catch (const Shape &shape) {
        cout << shape.area() << "\n";
    }
    for (const string &line : Shape::log)
        cout << line << "\n";
    visits++;
    workInShapes();
    cout << helper() << " " << nextTicket() << " " << Tally<int>::add() << " " << Tally<int>::total << "\n";
    cout << visits << " " << (ticketsInShapes() == nextTicket) << " " << Cell<int>{21}.doubled() << "\n";
    return Shape::MOST + LIMIT + SHARED_LIMIT;
}
