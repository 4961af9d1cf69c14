#include <cstdlib>
#include <iostream>
using std::cout;
using std::endl;

constexpr int SIZE = 3;
const double HALF = 1 / 2.0;
enum class Side { Left, Right = 4 };
enum Mode { PLAIN, DASHED };
typedef struct point { int x, y; } point;
int level = 1;

const char *kind(int) { return "int"; }
const char *kind(double) { return "double"; }
const char *kind(char) { return "char"; }
const char *kind(bool) { return "bool"; }
const char *kind(const char *) { return "text"; }
const char *kind(point) { return "point"; }
int scaled(int n, int by = 2, int plus = level);
int scaled(int n, int by, int plus) { return n * by + plus; }
void exchange(int &a, int &b) { int kept = a; a = b; b = kept; }
int &larger(int &a, int &b) { return a > b ? a : b; }
void advance(int *&p) { p++; }
int total(int (&row)[SIZE]) { int sum = 0; for (auto n : row) sum += n; return sum; }
point middle(const point &a, point b) { return {(a.x + b.x) / 2, (a.y + b.y) / 2}; }
template <class T> T twice(T value) { return value + value; }
template <class T> struct Box { T held; T get() { return held; } };

int main()
{
    cout << kind(1.5f) << kind('c') << kind(1 < 2) << kind("s") << kind(point{1, 2}) << endl;
    int a = 1, b(2), c{3}, row[SIZE] = {4, 5, 6}, *p = row, level = 7;
    exchange(a, b);
    larger(a, c) = 10;
    advance(p);
    cout << a << b << c << *p << total(row) << ' ' << scaled(5) << scaled(5, 3) << ::level << level << endl;
    cout << int(2.9) << float(a) / 4 << static_cast<int>(HALF * 5) << (double(b) + 1) << unsigned(3) << int() << endl;
    cout << *reinterpret_cast<unsigned char *>(&c) + 0 << *const_cast<int *>(&SIZE) << sizeof(bool) << sizeof 'a' << endl;
    point m = middle({0, 0}, {4, 8});
    m = {m.y, m.x};
    Mode mode = DASHED;
    Side side = Side::Right;
    cout << m.x << m.y << mode << (side == Side::Right and not(a < b)) << twice(2) << twice(1.25) << Box<char>{'z'}.get() << endl;

    int **grid = new int *[a];
    for (int i = 0; i < a; i++) grid[i] = new int[c]();
    grid[1][9] = 5;
    float(*rows)[2] = new float[a][2];
    rows[1][1] = 0.5;
    double *one = new double(2.5);
    cout << grid[1][9] + grid[0][3] << rows[1][1] << *one << endl;
    delete[] grid[0];
    delete one;
    int varying[a][c];
    varying[1][2] = 8;
    auto *cell = &varying[1][2];
    cout << *cell << sizeof varying << endl;
    return 3;
}
