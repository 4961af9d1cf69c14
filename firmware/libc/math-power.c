/* Powers and roots. */
#include <math.h>

#include "binary64.h"
#include "pair.h"

double sqrt(double x)
{
    return x < 0 ? __domain_error() : __builtin_sqrt(x);
}

double cbrt(double x)
{
    if (x == 0 || !isfinite(x))
        return x;
    return copysign(__pair_exp(__pair_divide(__pair_log(__builtin_fabs(x)), PAIR(3))), x);
}

double hypot(double x, double y)
{
    int exponent;
    if (!isfinite(x) || !isfinite(y))
        return isinf(x) || isinf(y) ? HUGE_VAL : NAN;
    if (__builtin_fabs(x) < __builtin_fabs(y))
        return hypot(y, x);
    /* Scaled to near 1, the squares cannot overflow, and one that vanishes does not matter. */
    x = frexp(x, &exponent);
    y = y * scalbn(1, -exponent / 2) * scalbn(1, exponent / 2 - exponent);
    pair sum = __pair_add(__exact_product(x, x), __exact_product(y, y));
    return scalbn(__pair_sqrt(sum).high, exponent);
}

/* x^y = e^(y ln x), for x >= 0. */
static double positive_power(double x, double y)
{
    if (x == 1)
        return 1;
    if (x == 0 && y < 0)
        return __range_error(HUGE_VAL);
    if (x == 0 || isinf(x) || isinf(y))
        return (x > 1) == (y > 0) ? HUGE_VAL : 0;
    if (__builtin_fabs(y) > 0x1p64) /* Even the neighbours of 1 are taken out of range. */
        return __range_error((x > 1) == (y > 0) ? HUGE_VAL : 0);
    return __pair_exp(__pair_multiply(__pair_log(x), PAIR(y)));
}

double pow(double x, double y)
{
    if (y == 2 && __builtin_fabs(x) < 0x1p512) /* By far the commonest case. */
        return x * x;
    if (y == 0 || x == 1)
        return 1;
    if (x != x || y != y)
        return NAN;
    if (!signbit(x))
        return positive_power(x, y);
    int is_whole = rint(y) == y;
    if (!is_whole && x != 0 && !isinf(x))
        return __domain_error();
    int is_odd = is_whole && rint(y / 2) != y / 2;
    return is_odd ? -positive_power(-x, y) : positive_power(-x, y);
}
