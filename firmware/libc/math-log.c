/* Logarithms and the inverse hyperbolic functions. */
#include <math.h>

#include "binary64.h"
#include "pair.h"

#define ONE_THIRD ((pair){0x1.5555555555555p-2, 0x1.5555555555555p-56})
#define LOG2_E ((pair){0x1.71547652b82fep+0, 0x1.777d0ffda0d24p-56})
#define LOG10_E ((pair){0x1.bcb7b1526e50ep-2, 0x1.95355baaafad3p-57})

#define TINY 0x1p-54 /* Below this, x^2 is lost beside x. */
#define LARGE 0x1p54 /* Above this, 1 is lost beside x. */

/*
 * x = 2^k m with m near 1, and ln m = 2 (s + s^3/3 + s^5/5 + ...) where s = (m - 1) / (m + 1).
 * pow multiplies any error by up to 700, so the first two terms are worked in pairs.
 */
pair __pair_log(double x)
{
    static const double later_terms[] = {
        1 / 5.0, 1 / 7.0, 1 / 9.0, 1 / 11.0, 1 / 13.0, 1 / 15.0, 1 / 17.0, 1 / 19.0, 1 / 21.0,
        1 / 23.0, 1 / 25.0,
    };
    int k;
    double m = frexp(x, &k);
    if (m < M_SQRT1_2) {
        m *= 2;
        k--;
    }
    pair s = __pair_divide(PAIR(m - 1), __exact_sum(m, 1));
    pair square = __pair_multiply(s, s);
    pair series = __pair_add(ONE_THIRD, PAIR(square.high * POLYNOMIAL(square.high, later_terms)));
    pair half = __pair_add(s, __pair_multiply(__pair_multiply(s, square), series));
    return __pair_add(__pair_multiply(PAIR(k), LN_2), (pair){2 * half.high, 2 * half.low});
}

static int has_finite_log(double x)
{
    return x > 0 && x < HUGE_VAL;
}

static double special_log(double x)
{
    return x == 0 ? __range_error(-HUGE_VAL) : x < 0 ? __domain_error() : x;
}

double log(double x)
{
    return has_finite_log(x) ? __pair_log(x).high : special_log(x);
}

double log2(double x)
{
    return has_finite_log(x) ? __pair_multiply(__pair_log(x), LOG2_E).high : special_log(x);
}

double log10(double x)
{
    return has_finite_log(x) ? __pair_multiply(__pair_log(x), LOG10_E).high : special_log(x);
}

/* ln (high + low) = ln high + ln (1 + u) for the very small u = low / high. */
static double log_of_pair(pair x)
{
    double u = x.low / x.high;
    return __pair_add(__pair_log(x.high), (pair){u, -u * u / 2}).high;
}

static double log_of_twice(double x)
{
    return isfinite(x) ? __pair_add(__pair_log(x), LN_2).high : x;
}

double log1p(double x)
{
    if (__builtin_fabs(x) < TINY)
        return x;
    return has_finite_log(1 + x) ? log_of_pair(__exact_sum(1, x)) : special_log(1 + x);
}

/* ln (x + sqrt(x^2 + offset)) */
static double log_with_root(double x, double offset)
{
    pair root = __pair_sqrt(__pair_add(__exact_product(x, x), PAIR(offset)));
    return log_of_pair(__pair_add(PAIR(x), root));
}

double asinh(double x)
{
    double size = __builtin_fabs(x);
    if (size * size < TINY)
        return x;
    return copysign(size < LARGE ? log_with_root(size, 1) : log_of_twice(size), x);
}

double acosh(double x)
{
    if (x < 1)
        return __domain_error();
    return x < LARGE ? log_with_root(x, -1) : log_of_twice(x);
}

double atanh(double x)
{
    double size = __builtin_fabs(x);
    if (size * size < TINY || x != x)
        return x;
    if (size >= 1)
        return size > 1 ? __domain_error() : __range_error(x * HUGE_VAL);
    return log_of_pair(__pair_divide(__exact_sum(1, x), __exact_sum(1, -x))) / 2;
}
