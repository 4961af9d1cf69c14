/* The bits of a double: a sign, 11 of biased exponent and 52 of fraction. */
#ifndef BINARY64_H
#define BINARY64_H

#define FRACTION_BITS 52
#define EXPONENT_BIAS 1023
#define LEADING_ONE (1ULL << FRACTION_BITS)
#define SIGN_BIT (1ULL << 63)

typedef union {
    double value;
    unsigned long long bits;
} binary64;

/* For finite x, the integer m below 2^53 such that |x| = m * 2^exponent. */
unsigned long long __significand(double x, int *exponent);

/* Set errno, and return a NaN or the given result. */
double __domain_error(void);
double __range_error(double result);

#endif
