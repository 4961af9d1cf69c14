/* Taking a double apart and putting it together: class, sign, exponent and neighbours. */
#include <errno.h>
#include <float.h>
#include <math.h>

#include "binary64.h"

#define WIDEST_SCALE 2200 /* Takes any double out of range, either way. */

double __domain_error(void)
{
    errno = EDOM;
    return NAN;
}

double __range_error(double result)
{
    errno = ERANGE;
    return result;
}

int __classify(double x, double least_normal)
{
    double size = __builtin_fabs(x);
    if (x != x)
        return FP_NAN;
    if (size > DBL_MAX)
        return FP_INFINITE;
    return size == 0 ? FP_ZERO : size < least_normal ? FP_SUBNORMAL : FP_NORMAL;
}

int __sign_bit(double x)
{
    binary64 parts = {x};
    return (parts.bits & SIGN_BIT) != 0;
}

unsigned long long __significand(double x, int *exponent)
{
    binary64 parts = {__builtin_fabs(x)};
    int biased = parts.bits >> FRACTION_BITS;
    *exponent = (biased ? biased : 1) - EXPONENT_BIAS - FRACTION_BITS;
    return (parts.bits & (LEADING_ONE - 1)) | (biased ? LEADING_ONE : 0);
}

double fabs(double x)
{
    return __builtin_fabs(x);
}

double copysign(double x, double y)
{
    return signbit(y) ? -__builtin_fabs(x) : __builtin_fabs(x);
}

double frexp(double x, int *exponent)
{
    *exponent = 0;
    if (x == 0 || !isfinite(x))
        return x;
    if (__builtin_fabs(x) < DBL_MIN) {
        x *= 0x1p64;
        *exponent = -64;
    }
    binary64 parts = {x};
    int excess = (int)(parts.bits >> FRACTION_BITS & 0x7ff) - (EXPONENT_BIAS - 1);
    parts.bits -= (unsigned long long)excess << FRACTION_BITS;
    *exponent += excess;
    return parts.value;
}

static double power_of_two(int exponent)
{
    binary64 parts;
    parts.bits = (unsigned long long)(exponent + EXPONENT_BIAS) << FRACTION_BITS;
    return parts.value;
}

double scalbn(double x, int exponent)
{
    double result = x;
    if (exponent > WIDEST_SCALE || exponent < -WIDEST_SCALE)
        exponent = exponent > 0 ? WIDEST_SCALE : -WIDEST_SCALE;
    /* The odd part goes first, so that only the last step can round a result that is not zero. */
    for (int step = exponent % 1000; exponent != 0; step = exponent > 0 ? 1000 : -1000) {
        result *= power_of_two(step);
        exponent -= step;
    }
    return result != x && x == x && (result == 0 || isinf(result)) ? __range_error(result) : result;
}

double ldexp(double x, int exponent)
{
    return scalbn(x, exponent);
}

int ilogb(double x)
{
    int exponent;
    frexp(x, &exponent);
    return x == 0 ? FP_ILOGB0 : isfinite(x) ? exponent - 1 : FP_ILOGBNAN;
}

double logb(double x)
{
    return x == 0 ? __range_error(-HUGE_VAL) : isfinite(x) ? ilogb(x) : x * x;
}

/* Doubles of one sign are in the same order as their bits. */
double nextafter(double x, double y)
{
    binary64 parts = {x};
    if (x == y || x != x || y != y)
        return x == y ? y : NAN;
    if (x == 0)
        return copysign(0x1p-1074, y);
    parts.bits += (x < y) == (x > 0) ? 1 : -1;
    return parts.value;
}

double nan(const char *tag) { return NAN; }
double fdim(double x, double y) { return x <= y ? 0 : x - y; }
double fmax(double x, double y) { return x > y || y != y ? x : y; }
double fmin(double x, double y) { return x < y || y != y ? x : y; }
