// Small things of C++11 to C++17, and what C++ allows where C does not.
#include <cstdio>
#include <utility>

enum class Suit : char { HEARTS, SPADES };
enum Side { LEFT = 1, RIGHT = 2 };
enum class Later;
enum class Later { SOON = 3 };
Side operator|(Side a, Side b) { return Side(int(a) + int(b) + 100); }
Suit &operator++(Suit &suit) { return suit = Suit::SPADES; }
void show(Suit) { printf("suit "); }
void show(Side) { printf("side "); }
void show(int) { printf("int "); }
void show(double) { printf("double "); }

struct Point {
    int x, y;
    Point() = default;
    Point(int both) : Point(both, both) {}
    Point(int x, int y) noexcept : x(x), y(y) {}
    auto sum() const { return x + later(); }
    auto later() const -> int { return y; }
    static constexpr auto SCALE = 2.5;
    static inline int count = 3;
};
struct Real { operator double() const { return 1; } };
struct Row { int id; double cells[2]; };

auto middle(int a, double b) { return (a + b) / 2; }
auto &counter() { static int count; return count; }
int &bump(int &n) { return ++n; }
decltype(auto) again(int &n) { return bump(n); }
void refuse(char) = delete;
void refuse(int) {}
int next() { static int left = 3; return left--; }
unsigned long long operator""_dozen(unsigned long long n) { return n * 12; }
[[nodiscard]] constexpr int cube(int n) { return n * n * n; }

int main()
{
    int a = 0, b = 0;
    for (int i = 0; i < 3; i++)
        i % 2 ? a = 10 + i : b += i + 1;
    (a > b ? a : b) += 100;
    ++++a;
    (b += 2) *= 2;
    printf("%d %d\n", a, b);

    if (int n = next()) printf("%d ", n);
    if (int n = 0) puts("no"); else if (int m = n + 1; m > 5) puts("no"); else printf("%d %d ", n, m);
    while (int n = next()) { if (n == 2) continue; printf("%d ", n); }
    switch (int n = 2; n) { case 2: printf("two\n"); }

    Suit suit = Suit::HEARTS;
    show(++suit), show(LEFT), show(LEFT + 1), show(-RIGHT), show((Side)a), show((int)suit), show(a ? LEFT : RIGHT);
    void (*chosen)(double) = show;
    chosen(1);
    show(Real());
    printf("%d %d %d\n", LEFT | RIGHT, (int)sizeof suit, (int)Later::SOON);

    decltype(a) copy = a;
    decltype((a)) alias = a;
    alias++;
    counter() += 2;
    again(counter())++;
    printf("%d %d %.1f %d\n", copy, a, middle(1, 2), counter());

    Point zero{}, three(3);
    Point inOrder{a++, a++};
    printf("%d\n", inOrder.y - inOrder.x);
    refuse(1);
    printf("%d %d %.1f %d %d %d\n", zero.x, three.sum(), Point::SCALE, Point::count, (int)2_dozen, cube(2));

    Row rows[] = {{1, {1.5, 2.5}}, {2, {3.5, 4.5}}};
    for (auto &[id, cells] : rows) {
        auto [low, high] = cells;
        id *= 10;
        low = 0;
        printf("%d %.1f %.1f\n", id, cells[0] + low, high);
    }
    const auto [first, second] = std::make_pair(rows[1].id, 'c');
    printf("%d %c\n", first, second);
}
