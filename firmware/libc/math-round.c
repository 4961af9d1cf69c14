/* Whole numbers and remainders. All of these results are exact. */
#include <math.h>

#include "binary64.h"

#define ALL_WHOLE 0x1p52 /* From here up, a double has no bits left for a fraction. */

double rint(double x)
{
    if (x == 0 || !(__builtin_fabs(x) < ALL_WHOLE))
        return x;
    return x > 0 ? x + ALL_WHOLE - ALL_WHOLE : -(ALL_WHOLE - x - ALL_WHOLE);
}

double floor(double x)
{
    double nearest = rint(x);
    return nearest > x ? nearest - 1 : nearest;
}

double ceil(double x)
{
    double nearest = rint(x);
    return nearest < x ? -(-nearest - 1) : nearest; /* Put so that ceil(-0.7) is -0. */
}

double trunc(double x)
{
    return x < 0 ? ceil(x) : floor(x);
}

/* Not called round, because many programs bring their own function of that name. */
static double round_half_away(double x)
{
    double whole = trunc(x);
    return x - whole >= 0.5 ? whole + 1 : x - whole <= -0.5 ? whole - 1 : whole;
}

double round(double x) { return round_half_away(x); }
long lround(double x) { return round_half_away(x); }
long long llround(double x) { return round_half_away(x); }
double nearbyint(double x) { return rint(x); }
long lrint(double x) { return rint(x); }
long long llrint(double x) { return rint(x); }

double modf(double x, double *whole)
{
    *whole = trunc(x);
    return copysign(isinf(x) ? 0 : x - *whole, x);
}

/* Long division in binary of |x| by |y|. Gives the remainder and the low bits of the quotient. */
static double divide(double x, double y, unsigned *quotient)
{
    double rest = __builtin_fabs(x), divisor = __builtin_fabs(y);
    *quotient = 0;
    if (x != x || y != y)
        return NAN;
    if (y == 0 || isinf(x))
        return __domain_error();
    double multiple = divisor;
    while (multiple * 2 <= rest)
        multiple *= 2;
    for (;; multiple /= 2) {
        *quotient = *quotient * 2 + (rest >= multiple);
        if (rest >= multiple)
            rest -= multiple;
        if (multiple == divisor)
            return rest;
    }
}

double fmod(double x, double y)
{
    unsigned quotient;
    return copysign(divide(x, y, &quotient), x);
}

double remquo(double x, double y, int *quotient)
{
    unsigned count;
    double rest = divide(x, y, &count);
    double shortfall = __builtin_fabs(y) - rest;
    if (rest > shortfall || (rest == shortfall && count % 2 == 1)) {
        rest = -shortfall;
        count++;
    }
    count &= 0x7fffffff;
    *quotient = signbit(x) == signbit(y) ? count : -count;
    return signbit(x) ? -rest : rest;
}

double remainder(double x, double y)
{
    int quotient;
    return remquo(x, y, &quotient);
}
