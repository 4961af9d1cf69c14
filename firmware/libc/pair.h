/*
 * Numbers of about 106 bits, each held as the sum of two doubles. The mathematical functions work
 * in these and round once at the end, which is why pow(10, 2) is exactly 100.
 */
#ifndef PAIR_H
#define PAIR_H

typedef struct {
    double high;
    double low; /* What rounding to `high` left over. */
} pair;

#define PAIR(x) ((pair){x, 0})
#define HALF_PI ((pair){0x1.921fb54442d18p+0, 0x1.1a62633145c07p-54})
#define LN_2 ((pair){0x1.62e42fefa39efp-1, 0x1.abc9e3b39803fp-56})

/* a + b and a * b, with nothing lost. Factors must be below 2^996. */
pair __exact_sum(double a, double b);
pair __exact_product(double a, double b);

/* A quicker __exact_sum for |a| >= |b|. Give it variables, as it uses each three times. */
#define ORDERED_SUM(a, b) ((pair){a + b, a - (a + b) + b})

pair __pair_add(pair a, pair b);
pair __pair_subtract(pair a, pair b);
pair __pair_multiply(pair a, pair b);
pair __pair_divide(pair a, pair b);
pair __pair_sqrt(pair a);

/* The natural logarithm of a positive, finite x. */
pair __pair_log(double x);

/* e^x, with errno set if that overflows or vanishes. */
double __pair_exp(pair x);

/* terms[0] + terms[1] x + terms[2] x^2 + ... */
double __polynomial(double x, const double *terms, int count);
#define POLYNOMIAL(x, terms) __polynomial(x, terms, sizeof terms / sizeof terms[0])

/* The nearest whole number to |x| < 2^51: adding 1.5 * 2^52 leaves no room for a fraction. */
#define NEAREST(x) ((x) + 0x1.8p52 - 0x1.8p52)

#endif
