/* Structures of many sizes passed, returned and assigned by value. */
#include <stdio.h>

#define BYTES(n)                                                                  \
    struct bytes##n { unsigned char at[n]; };                                     \
    static struct bytes##n reversed##n(int add, struct bytes##n in)               \
    {                                                                             \
        struct bytes##n out;                                                      \
        for (int i = 0; i < n; i++)                                               \
            out.at[n - 1 - i] = in.at[i] += add;                                  \
        return out;                                                               \
    }                                                                             \
    static void try##n(void)                                                      \
    {                                                                             \
        struct bytes##n row[3] = {{{0}}};                                         \
        for (int i = 0; i < n; i++)                                               \
            row[1].at[i] = i * 3;                                                 \
        row[0] = reversed##n(1, reversed##n(2, row[1]));                          \
        row[1] = reversed##n(5, row[1]);                                          \
        for (int i = 0; i < 3 * n; i++)                                           \
            printf("%x", row[i / n].at[i % n]);                                   \
        printf(" %d\n", reversed##n(1, row[0]).at[0]);                            \
    }

BYTES(1) BYTES(2) BYTES(3) BYTES(4) BYTES(7) BYTES(8) BYTES(9) BYTES(16) BYTES(17) BYTES(150)

typedef struct { float x, y; } point;
typedef struct { double weight; char label; } mixed;
typedef union { long long whole; float halves[2]; } either;

static point origin = {1, 2};

static point add(point a, point b) { return (point){a.x + b.x, a.y + b.y}; }
static mixed heavier(mixed a, mixed b) { return a.weight > b.weight ? a : b; }
static either negated(either e) { return e.whole = -e.whole, e; }
static point swapped(const point *p) { return (point){p->y, p->x}; }
static point sum_to(int n) { return n ? add(sum_to(n - 1), (point){n, -n}) : origin; }

static float keeps_its_copy(point p)
{
    origin.x = 50;
    return p.x;
}

int main(void)
{
    try1(), try2(), try3(), try4(), try7(), try8(), try9(), try16(), try17(), try150();
    point a = {3, 4}, b, c;
    c = b = add(add(a, origin), add(origin, origin));
    a = swapped(&a);
    b = (point){b.y, b.x};
    printf("%g %g %g %g %g %g\n", a.x, a.y, b.x, b.y, c.x, c.y);
    printf("%g %g %g\n", sum_to(10).y, (a.x > 0 ? b : c).x, (origin, c).y);
    printf("%g\n", (c = a).x);
    printf("%g\n", keeps_its_copy(origin));
    printf("%c\n", heavier((mixed){1, 'a'}, (mixed){2, 'b'}).label);
    printf("%lld\n", negated((either){9}).whole);
    return 0;
}
