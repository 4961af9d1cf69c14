/* float and double arithmetic, bit for bit, with zeros, infinities and NaNs. */
#include <float.h>
#include <math.h>
#include <stdio.h>

/* The sign of a NaN differs from one processor to another. */
static void show(double x)
{
    if (x != x)
        printf("nan ");
    else
        printf("%a ", x);
}

#define EXERCISE(type, ...)                                                                 \
    do {                                                                                    \
        static const type values[] = {0.0, -0.0, 0.1, -3, INFINITY, NAN, __VA_ARGS__};      \
        for (int i = 0; i < 8; i++)                                                         \
            for (int j = 0; j < 8; j++) {                                                   \
                type a = values[i], b = values[j];                                          \
                show(a + b), show(a - b), show(a * b), show(a / b), show(-a);               \
                show(a * b + a), show(a + 0), show(0 - a), show(a * 0), show(a / 10);       \
                printf("%d%d%d%d%d%d", a < b, a <= b, a > b, a >= b, a == b, a != b);       \
                printf("%c%c%c", !(a < b) ? 'y' : 'n', a >= b ? 'y' : 'n', a ? 'y' : 'n');  \
                printf("%d%d%d\n", !a, a && b, (_Bool)a);                                   \
            }                                                                               \
    } while (0)

static const double folded[] = {1 / 3.0, 1 / 3.0f, 0.1f + 0.2f, 16777216.0f + 1, -0.0 * 5, 7 / 2};

int main(void)
{
    EXERCISE(float, FLT_MAX, FLT_MIN / 8);
    EXERCISE(double, DBL_MAX, DBL_MIN / 8);
    for (int i = 0; i < 6; i++)
        show(folded[i]);

    float single = 0;
    double twice = 0;
    for (int i = 1; i <= 1000; i++) {
        single += 1.0 / i;
        twice += 1.0f / i;
    }
    show(single), show(twice), show(single * twice), show((float)twice);
    float epsilon = 1;
    while (1 + epsilon / 2 > 1)
        epsilon /= 2;
    long double wide = 2.5L;
    printf("%d %d %d\n", epsilon == FLT_EPSILON, 0.1f == 0.1, 16777217 == 16777216.0f);
    printf("%Lf\n", wide * 3);
    return 0;
}
