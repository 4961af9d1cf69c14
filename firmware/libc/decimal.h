/*
 * Exact decimal numbers, for printf and strtod. A double is an integer times a power of two, so it
 * converts either way by multiplying or dividing a row of decimal digits by two.
 */
#ifndef DECIMAL_H
#define DECIMAL_H

/* No double, and no point halfway between two, has more than 768 significant digits. */
#define DECIMAL_DIGITS 800
#define DECIMAL_HEADROOM 9 /* The digits that one step of multiplication can add. */

/* The value is 0.digits * 10^point, with no zero at either end of the digits. Zero has none. */
struct decimal {
    int count;
    int point;
    int truncated; /* Digits other than zero were dropped from the end. */
    unsigned char digits[DECIMAL_DIGITS + DECIMAL_HEADROOM];
};

/* The digit at `index`, counted from the first significant one; 0 outside the row. */
int __decimal_digit(const struct decimal *number, int index);

/* Restores the rule that neither end is a zero. */
void __decimal_trim(struct decimal *number);

/* Multiplies by 2^exponent. */
void __decimal_scale(struct decimal *number, int exponent);

/* Rounds to the first `count` digits, ties to even. */
void __decimal_round(struct decimal *number, int count);

#endif
