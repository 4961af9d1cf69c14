/* Arithmetic on exact decimal numbers, done as on paper. */
#include <string.h>

#include "decimal.h"

#define MAX_STEP 28 /* Ten times 2^28 still fits in 32 bits. */

int __decimal_digit(const struct decimal *number, int index)
{
    return index >= 0 && index < number->count ? number->digits[index] : 0;
}

void __decimal_trim(struct decimal *number)
{
    int zeros = 0;
    while (zeros < number->count && number->digits[zeros] == 0)
        zeros++;
    number->count -= zeros;
    number->point -= zeros;
    if (zeros > 0)
        memmove(number->digits, number->digits + zeros, number->count);
    while (number->count > 0) {
        int last = number->digits[number->count - 1];
        if (last != 0 && number->count <= DECIMAL_DIGITS)
            break;
        number->truncated |= last != 0;
        number->count--;
    }
}

static void multiply(struct decimal *number, int bits)
{
    unsigned carry = 0;
    for (int i = number->count - 1; i >= -DECIMAL_HEADROOM; i--) {
        if (i >= 0)
            carry += (unsigned)number->digits[i] << bits;
        number->digits[i + DECIMAL_HEADROOM] = carry % 10;
        carry /= 10;
    }
    number->count += DECIMAL_HEADROOM;
    number->point += DECIMAL_HEADROOM;
}

static void divide(struct decimal *number, int bits)
{
    unsigned rest = 0;
    int i;
    for (i = 0; i < number->count || (rest != 0 && i < DECIMAL_DIGITS); i++) {
        rest = rest * 10 + (i < number->count ? number->digits[i] : 0);
        number->digits[i] = rest >> bits;
        rest &= (1u << bits) - 1;
    }
    number->count = i;
    number->truncated |= rest != 0;
}

void __decimal_scale(struct decimal *number, int exponent)
{
    while (exponent != 0 && number->count > 0) {
        int step = exponent > MAX_STEP ? MAX_STEP : exponent < -MAX_STEP ? -MAX_STEP : exponent;
        if (step > 0)
            multiply(number, step);
        else
            divide(number, -step);
        __decimal_trim(number);
        exponent -= step;
    }
}

static int rounds_up(const struct decimal *number, int count)
{
    int first_dropped = __decimal_digit(number, count);
    int is_tie = first_dropped == 5 && number->count == count + 1 && !number->truncated;
    return is_tie ? __decimal_digit(number, count - 1) % 2 : first_dropped >= 5;
}

void __decimal_round(struct decimal *number, int count)
{
    if (count >= number->count)
        return;
    if (rounds_up(number, count)) {
        while (count > 0 && number->digits[count - 1] == 9)
            count--;
        if (count == 0) {
            number->digits[count++] = 0;
            number->point++;
        }
        number->digits[count - 1]++;
    }
    number->count = count > 0 ? count : 0;
    __decimal_trim(number);
}
