/* math.h. A number printed after a tilde may differ from gcc's in its last places. */
#define _DEFAULT_SOURCE /* The host needs this for M_PI. */
#include <math.h>
#include <stdio.h>

static void show(const char *mark, double x)
{
    if (isnan(x))
        printf(" nan");
    else
        printf(" %s%.17g", isinf(x) || x == 0 ? "" : mark, x);
}

int main(void)
{
    static const double values[] = {
        0, -0.0, 1e-300, 1e-9, 0.1, -0.5, 0.7, 1, -1, 1.5, -2.5, 3, M_PI, 10, -37.25, 700, -740,
        123456.789, 1e22, -1e300, INFINITY, -INFINITY, NAN,
    };
    double (*rounded[])(double) = {sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh,
                                   atanh, exp, exp2, expm1, log, log2, log10, log1p, cbrt};
    double (*exact[])(double) = {sqrt, fabs, floor, ceil, trunc, round, rint, nearbyint, logb};
    int count = sizeof values / sizeof *values;
    for (int i = 0; i < count; i++) {
        double x = values[i], whole;
        int exponent = 0;
        for (unsigned f = 0; f < sizeof rounded / sizeof *rounded; f++)
            show("~", rounded[f](x));
        for (unsigned f = 0; f < sizeof exact / sizeof *exact; f++)
            show("", exact[f](x));
        show("", modf(x, &whole)), show("", whole), show("", frexp(x, &exponent));
        show("", ldexp(x, -60)), show("", roundf(x)), show("", sqrtf(x)), show("", floorf(x));
        printf(" %d %d%d%d\n", isfinite(x) ? exponent : 0, !!signbit(x), !!isnormal((float)x),
               fpclassify(x) == FP_ZERO);
        for (int j = 0; j < count; j++) {
            double y = values[j];
            show("~", pow(x, y)), show("~", atan2(x, y)), show("~", hypot(x, y));
            show("", fmod(x, y)), show("", remainder(x, y)), show("", nextafter(x, y));
            show("", fdim(x, y)), show("", fmax(x, y) + 0), show("", copysign(x, y));
            putchar('\n');
        }
    }
    printf("%ld %ld %lld %d\n", lround(-2.5), lrint(2.5), llround(1e15 + 0.5), ilogb(1000));
    printf("%.5f %.5f %.5f %.5f\n", sinf(1), powf(2, 0.5f), atan2f(1, -2), logf(10));
    return 0;
}
