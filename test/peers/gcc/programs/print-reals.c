/* printf's floating-point conversions: ties, carries, extremes and flags. */
#include <float.h>
#include <math.h>
#include <stdio.h>

int main(void)
{
    static const double values[] = {
        0, -0.0, 0.5, 1.5, 2.5, 0.125, 0.1, -1 / 3.0, 9.9999995, 99999.95, 0.0001, 0.00009999995,
        123456789, 1e15, 1e23, 0.05, 1.005, 0x1.08p0, 0x1.f8p0, DBL_MAX, DBL_MIN, 5e-324, INFINITY,
        -INFINITY, NAN,
    };
    static const char *formats[] = {
        "%f", "%.0f", "%#.0f", "%.2f", "%+012.3F", "%e", "%.0e", "%#.0E", "%-+14.2e", "%.20e", "%g",
        "%.0g", "%.3G", "%#g", "% 010g", "%.17g", "%a", "%.1a", "%#.0A", "%020.3a", "%.15a",
    };
    for (unsigned i = 0; i < sizeof values / sizeof *values; i++)
        for (unsigned j = 0; j < sizeof formats / sizeof *formats; j++) {
            printf("%s [", formats[j]);
            printf(formats[j], values[i]);
            puts("]");
        }
    printf("%.1080f\n%.60f\n%*.*lf\n", 5e-324, 0.1, 10, 3, 2.0 / 3);
    for (double x = 1.2345e-300; x < 1e300; x *= 7.7e13)
        printf("%.17g %.5e\n", x, x);
    return 0;
}
