// Namespaces, `using`, and lookup by the types of arguments.
#include <cstdio>

int depth = 1;
void draw(int) { puts("::draw(int)"); }

namespace shapes {
int depth = 2;
const double HALF = 0.5;
struct Point {
    int x, y;
    static const int SIDES = 2;
    static int made, lengths[SIDES];
    Point(int x, int y);
    int sum() const;
};
enum Kind { ROUND, SQUARE };
void draw(double) { puts("shapes::draw(double)"); }
void both() { draw(1); ::draw(1); }
void show(Point p) { printf("(%d, %d)\n", p.x, p.y); }
Point operator+(Point a, Point b) { return Point(a.x + b.x, a.y + b.y); }
const char *name(Kind kind) { return kind == ROUND ? "round" : "square"; }
extern int later;
int twice(int);
template <class T> struct Box { T item; };
template <class T> T open(Box<T> box) { return box.item; }

namespace inner {
int depth = 3;
int all() { return ::depth * 100 + shapes::depth * 10 + depth; }
}
}

int shapes::Point::made = depth;
int shapes::Point::lengths[SIDES] = {depth};
int shapes::later = depth + 5;
shapes::Point::Point(int x, int y) : x(x), y(y) { made++; }
int shapes::twice(int n) { return n * depth; }

namespace shapes {
int Point::sum() const { return x + y + depth; }
}

namespace game::state::hud {
int lives = 3;
struct Point { char letter; };
}
namespace hud = game::state::hud;

namespace {
int hidden = 7;
struct Secret { int get() { return hidden; } };
}

inline namespace v2 { int version() { return 2; } }

// The names of the library are free to be used again.
namespace own {
struct vector { int x; };
int abs(int n) { return n + 1000; }
void puts(int n) { printf("own %d\n", n); }
int use() { puts(abs(1)); return vector{4}.x; }
}

namespace first { void pick(int) { puts("first"); } }
namespace second { void pick(char) { puts("second"); } using namespace first; }

void opened()
{
    using namespace second;
    pick(1);
    pick('a');
    using shapes::Point;
    using shapes::draw;
    draw(1);
    Point p(1, 1);
    struct shapes::Point *same = &p;
    printf("%d\n", same->sum());
}

using shapes::SQUARE;

int main()
{
    shapes::both();
    shapes::Point a(1, 2), b(3, 4);
    show(a + b);
    puts(name(shapes::ROUND));
    puts(name(SQUARE));
    printf("%d %d %d %d\n", shapes::inner::all(), shapes::Point::made, shapes::later, shapes::twice(4));
    printf("%d %c %d %d\n", hud::lives, hud::Point{'p'}.letter, Secret().get(), version() + v2::version());
    printf("%d %.1f %d\n", open(shapes::Box<int>{9}), shapes::HALF, (int)shapes::Kind::SQUARE);
    std::printf("%d\n", own::use());
    opened();
    for (int i = 0; i < shapes::depth; i++)
        switch (i) {
        case shapes::ROUND: puts("round"); break;
        case shapes::SQUARE: puts("square");
        }
}
