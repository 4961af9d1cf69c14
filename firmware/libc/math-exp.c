/* Exponentials and the hyperbolic functions. */
#include <math.h>

#include "binary64.h"
#include "pair.h"

/* ln 2 in two parts. The first has 40 bits, so its product with any exponent is exact. */
#define LN_2_HEAD 0x1.62e42fefa2p-1
#define LN_2_TAIL 0x1.9ef35793c7673p-41

#define OUT_OF_RANGE 1500 /* Neither e^x nor 2^x is a finite double, or above zero, this far out. */
#define SWAMPS_ONE 40     /* From here up, e^x - 1 and e^x are the same double. */

/* Finds k and returns m such that e^x = 2^k (1 + m), by way of r = x - k ln 2, which is small. */
static pair reduced_exp(pair x, int *k)
{
    static const double taylor[] = {
        1 / 2.0, 1 / 6.0, 1 / 24.0, 1 / 120.0, 1 / 720.0, 1 / 5040.0, 1 / 40320.0, 1 / 362880.0,
        1 / 3628800.0, 1 / 39916800.0, 1 / 479001600.0, 1 / 6227020800.0, 1 / 87178291200.0,
    };
    *k = NEAREST(x.high * M_LOG2E);
    pair r = __exact_sum(x.high - *k * LN_2_HEAD, x.low - *k * LN_2_TAIL);
    double rest = r.high * r.high * POLYNOMIAL(r.high, taylor);
    return __exact_sum(r.high, rest + r.low * (1 + r.high));
}

double __pair_exp(pair x)
{
    int k;
    if (x.high != x.high)
        return NAN;
    if (__builtin_fabs(x.high) > OUT_OF_RANGE) {
        double limit = x.high > 0 ? HUGE_VAL : 0;
        return isinf(x.high) ? limit : __range_error(limit);
    }
    pair m = reduced_exp(x, &k);
    return scalbn(__pair_add(PAIR(1), m).high, k);
}

/* e^x - 1, for |x| up to twice SWAMPS_ONE. */
static pair pair_expm1(double x)
{
    int k;
    pair m = reduced_exp(PAIR(x), &k);
    double scale = scalbn(1, k);
    return __pair_add(__exact_sum(scale, -1), (pair){m.high * scale, m.low * scale});
}

double exp(double x)
{
    return __pair_exp(PAIR(x));
}

double exp2(double x)
{
    return __pair_exp(__builtin_fabs(x) < OUT_OF_RANGE ? __pair_multiply(PAIR(x), LN_2) : PAIR(x));
}

double expm1(double x)
{
    if (x == 0 || x < -SWAMPS_ONE)
        return x == 0 ? x : -1;
    return x < SWAMPS_ONE ? pair_expm1(x).high : exp(x);
}

/* e^|x| / 2, which can be finite where e^|x| is not. */
static double half_exp(double x)
{
    return isfinite(x) ? __pair_exp(__pair_subtract(PAIR(__builtin_fabs(x)), LN_2)) : x * x;
}

/* With t = e^x - 1, sinh x = (t + t / (t + 1)) / 2, in which nothing cancels. */
double sinh(double x)
{
    if (!(__builtin_fabs(x) < SWAMPS_ONE))
        return copysign(half_exp(x), x);
    pair t = pair_expm1(__builtin_fabs(x));
    return copysign(__pair_add(t, __pair_divide(t, __pair_add(t, PAIR(1)))).high / 2, x);
}

double cosh(double x)
{
    if (!(__builtin_fabs(x) < SWAMPS_ONE))
        return half_exp(x);
    pair power = __pair_add(pair_expm1(__builtin_fabs(x)), PAIR(1));
    return __pair_add(power, __pair_divide(PAIR(1), power)).high / 2;
}

/* With t = e^2x - 1, tanh x = t / (t + 2). */
double tanh(double x)
{
    if (!(__builtin_fabs(x) < SWAMPS_ONE))
        return x != x ? x : copysign(1, x);
    pair t = pair_expm1(2 * __builtin_fabs(x));
    return copysign(__pair_divide(t, __pair_add(t, PAIR(2))).high, x);
}
