/* Arithmetic on pairs of doubles. */
#include "pair.h"

pair __exact_sum(double a, double b)
{
    double sum = a + b;
    double share_of_b = sum - a;
    return (pair){sum, (a - (sum - share_of_b)) + (b - share_of_b)};
}

/* Splits each factor into halves of 26 bits, because the product of two halves fits a double. */
pair __exact_product(double a, double b)
{
    double a_spread = a * (0x1p27 + 1), b_spread = b * (0x1p27 + 1);
    double a1 = a_spread - (a_spread - a), a2 = a - a1;
    double b1 = b_spread - (b_spread - b), b2 = b - b1;
    double product = a * b;
    return (pair){product, a1 * b1 - product + a1 * b2 + a2 * b1 + a2 * b2};
}

pair __pair_add(pair a, pair b)
{
    pair sum = __exact_sum(a.high, b.high);
    double rest = sum.low + a.low + b.low;
    return ORDERED_SUM(sum.high, rest);
}

pair __pair_subtract(pair a, pair b)
{
    return __pair_add(a, (pair){-b.high, -b.low});
}

pair __pair_multiply(pair a, pair b)
{
    pair product = __exact_product(a.high, b.high);
    double rest = product.low + a.high * b.low + a.low * b.high;
    return ORDERED_SUM(product.high, rest);
}

pair __pair_divide(pair a, pair b)
{
    double quotient = a.high / b.high;
    pair product = __exact_product(quotient, b.high);
    double rest = (a.high - product.high - product.low + a.low - quotient * b.low) / b.high;
    return ORDERED_SUM(quotient, rest);
}

/* One step of Newton's method doubles the precision of the processor's square root. */
pair __pair_sqrt(pair a)
{
    double root = __builtin_sqrt(a.high);
    if (root == 0)
        return PAIR(0);
    pair square = __exact_product(root, root);
    return __exact_sum(root, (a.high - square.high - square.low + a.low) / (2 * root));
}

double __polynomial(double x, const double *terms, int count)
{
    double sum = terms[--count];
    while (count > 0)
        sum = sum * x + terms[--count];
    return sum;
}
