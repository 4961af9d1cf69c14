/* More arguments than registers, and arguments that trade places. */
#include <stdio.h>

struct pair { int a, b; };

static int integers(char a, short b, int c, unsigned char d, int e, int f, int g, int h,
                    signed char i, unsigned short j, int k, _Bool l)
{
    int *p = &k;
    *p += i;
    return a + 2 * b + 3 * c + 4 * d + 5 * e + 6 * f + 7 * g + 8 * h + 9 * i + 10 * j + 11 * k + l;
}

static double reals(double a, float b, double c, float d, double e, float f, double g, float h,
                    float i, double j, float k, double l)
{
    return a - b * 2 + c * 3 - d * 4 + e * 5 - f * 6 + g * 7 - h * 8 + i * 9 - j * 10 + k * 11 - l;
}

static long long straddling(int a, long long b, int c, int d, int e, int f, long long g, int h,
                            long long i, struct pair j, double k)
{
    return a + b * 2 + c * 3 + d * 4 + e * 5 + f * 6 + g * 7 + h * 8 + i * 9 + j.b + (long long)k;
}

static void rotate(int n, int a, int b, int c, int d, int e, int f, int g, int h, int i, double x,
                   double y, double z)
{
    printf("%d%d%d%d%d%d%d%d%d %g %g %g\n", a, b, c, d, e, f, g, h, i, x, y, z);
    if (n > 0)
        rotate(n - 1, i, a, b, c, e, d, f, g, h, z, x, y);
}

static int minus(int a, int b) { return a - b; }
static int flipped(int a, int b) { return minus(b, a); }
static int indirect(int a, int (*f)(int, int), int b) { return f(b, a); }

int main(void)
{
    printf("%d\n", integers(1, 2, 3, 4, 5, 6, 7, 8, -9, -10, 11, 12));
    printf("%d\n", integers(minus(1, 2), 2, integers(1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1), 4, 5, 6,
                            7, flipped(8, 1), 9, integers(2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2), 3,
                            0));
    printf("%a\n", reals(1, 2, 3, 4, 5, 6, 7, 8, 0.1, 0.1,
                         reals(1, 2, 3, 4, 5, 6, 7, 8, 9, 1, 2, 3), 4));
    long long big = 1LL << 35;
    printf("%lld\n",
           straddling(1, big, 3, 4, 5, 6, -big / 3, 8, big % 77, (struct pair){1, 2}, big));
    rotate(4, 1, 2, 3, 4, 5, 6, 7, 8, 9, 0.5, 1.5, 2.5);
    printf("%d\n", indirect(3, flipped, 10));
    return 0;
}
