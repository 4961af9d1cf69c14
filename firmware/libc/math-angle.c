/* The inverse trigonometric functions. Each is the angle of a point (x, y). */
#include <math.h>

#include "binary64.h"
#include "pair.h"

#define STEEP 0x1p60 /* Beyond this ratio of sides, the angle is the ratio or a right angle. */

/* atan(k / 8) */
static const pair eighths[] = {
    {0, 0},
    {0x1.fd5ba9aac2f6ep-4, -0x1.cd37686760c17p-59},
    {0x1.f5b75f92c80ddp-3, 0x1.8ab6e3cf7afbdp-57},
    {0x1.6f61941e4def1p-2, -0x1.c63aae6f6e918p-56},
    {0x1.dac670561bb4fp-2, 0x1.a2b7f222f65e2p-56},
    {0x1.1e00babdefeb4p-1, -0x1.928df287a668fp-58},
    {0x1.4978fa3269ee1p-1, 0x1.2419a87f2a458p-56},
    {0x1.700a7c5784634p-1, -0x1.8c34d25aadef6p-56},
    {0x1.921fb54442d18p-1, 0x1.1a62633145c07p-55},
};

/* For 0 <= t <= 1 and the nearest eighth c, atan t = atan c + atan ((t - c) / (1 + t c)). */
static pair angle_of_slope(pair t)
{
    static const double taylor[] = {
        -1 / 3.0, 1 / 5.0, -1 / 7.0, 1 / 9.0, -1 / 11.0, 1 / 13.0, -1 / 15.0,
    };
    int k = NEAREST(t.high * 8);
    pair c = PAIR(k / 8.0);
    pair u = __pair_divide(__pair_subtract(t, c), __pair_add(PAIR(1), __pair_multiply(t, c)));
    double square = u.high * u.high;
    u.low += u.high * square * POLYNOMIAL(square, taylor);
    return __pair_add(eighths[k], u);
}

/* The angle of (x, y), or of (-x, y) if `leftwards`, for x and y that are not negative. */
static double angle_of(pair x, pair y, int leftwards)
{
    pair angle = y.high <= x.high
                     ? angle_of_slope(__pair_divide(y, x))
                     : __pair_subtract(HALF_PI, angle_of_slope(__pair_divide(x, y)));
    return leftwards ? __pair_add(__pair_subtract(HALF_PI, angle), HALF_PI).high : angle.high;
}

double atan2(double y, double x)
{
    double run = __builtin_fabs(x), rise = __builtin_fabs(y);
    if (x != x || y != y)
        return NAN;
    if (isinf(x) && isinf(y))
        run = rise = 1;
    double slope = rise == 0 ? 0 : rise / run;
    if (slope > STEEP)
        return copysign(M_PI_2, y);
    if (slope < 1 / STEEP)
        return copysign(signbit(x) ? M_PI : slope, y);
    /* Scaling both sides to near 1 keeps the arithmetic in pairs within range. */
    int exponent;
    run = frexp(run, &exponent);
    return copysign(angle_of(PAIR(run), PAIR(scalbn(rise, -exponent)), x < 0), y);
}

double atan(double x)
{
    return atan2(x, 1);
}

/* sqrt(1 - x^2) */
static pair other_side(double x)
{
    return __pair_sqrt(__pair_multiply(__exact_sum(1, x), __exact_sum(1, -x)));
}

double asin(double x)
{
    if (!(__builtin_fabs(x) <= 1))
        return x != x ? x : __domain_error();
    return copysign(angle_of(other_side(x), PAIR(__builtin_fabs(x)), 0), x);
}

double acos(double x)
{
    if (!(__builtin_fabs(x) <= 1))
        return x != x ? x : __domain_error();
    return angle_of(PAIR(__builtin_fabs(x)), other_side(x), x < 0);
}
