/* printf's %f, %e, %g and %a. Each rounds the exact value of the double once, ties to even. */
#include <ctype.h>
#include <math.h>
#include <string.h>

#include "binary64.h"
#include "decimal.h"
#include "format.h"

#define DEFAULT_PRECISION 6
#define HEX_PLACES (FRACTION_BITS / 4)
#define EXPONENT_ROOM 8

static char in_case_of(const struct field *field, char c)
{
    return isupper(field->letter) ? toupper(c) : c;
}

/* Writes a suffix such as e+05 at the end of `buffer`, and returns where it begins. */
static char *exponent_text(char *buffer, char letter, int exponent, int least_digits)
{
    char *end = buffer + EXPONENT_ROOM - 1;
    char *text = __digits(exponent < 0 ? -exponent : exponent, 10, 0, end);
    while (end - text < least_digits)
        *--text = '0';
    *--text = exponent < 0 ? '-' : '+';
    *--text = letter;
    *end = '\0';
    return text;
}

static void expand(struct decimal *number, double x)
{
    char buffer[MAX_DIGITS];
    int exponent;
    char *digits = __digits(__significand(x, &exponent), 10, 0, buffer + MAX_DIGITS);
    number->count = buffer + MAX_DIGITS - digits;
    number->point = x == 0 ? 1 : number->count;
    number->truncated = 0;
    for (int i = 0; i < number->count; i++)
        number->digits[i] = digits[i] - '0';
    __decimal_trim(number);
    __decimal_scale(number, exponent);
}

/* Prints `number` with the decimal point before digit `point`, and `places` digits after it. */
static void print_digits(struct output *out, const struct field *field, const char *sign,
                         const struct decimal *number, int point, int places, const char *suffix)
{
    int whole = point > 0 ? point : 1;
    int has_point = places > 0 || field->alternate;
    __begin_field(out, field, sign, whole + has_point + places + strlen(suffix));
    for (int i = point - whole; i < point + places; i++) {
        __put(out, '0' + __decimal_digit(number, i));
        if (i == point - 1 && has_point)
            __put(out, '.');
    }
    __put_text(out, suffix, strlen(suffix));
}

static void print_decimal(struct output *out, const struct field *field, const char *sign, double x)
{
    struct decimal number;
    int style = tolower(field->letter);
    int places = field->precision < 0 ? DEFAULT_PRECISION : field->precision;
    expand(&number, x);
    if (style == 'g') {
        int significant = places > 0 ? places : 1;
        __decimal_round(&number, significant);
        style = number.point < -3 || number.point > significant ? 'e' : 'f';
        if (!field->alternate)
            significant = number.count;
        places = significant - (style == 'e' ? 1 : number.point);
        if (places < 0)
            places = 0;
    }
    if (style == 'f') {
        __decimal_round(&number, number.point + places);
        print_digits(out, field, sign, &number, number.point, places, "");
    } else {
        char buffer[EXPONENT_ROOM];
        __decimal_round(&number, 1 + places);
        char *suffix = exponent_text(buffer, in_case_of(field, 'e'), number.point - 1, 2);
        print_digits(out, field, sign, &number, 1, places, suffix);
    }
}

/* Hexadecimal digit `place` after the point; place 0 is the one before it. */
static int hex_digit(unsigned long long significand, int place)
{
    return place > HEX_PLACES ? 0 : significand >> 4 * (HEX_PLACES - place) & 15;
}

static void print_hex(struct output *out, const struct field *field, const char *sign, double x)
{
    int exponent, places = field->precision;
    unsigned long long significand = __significand(x, &exponent);
    if (places < 0) {
        for (places = HEX_PLACES; places > 0 && hex_digit(significand, places) == 0;)
            places--;
    } else if (places < HEX_PLACES) {
        unsigned long long half = 1ULL << (4 * (HEX_PLACES - places) - 1);
        significand += half - 1 + hex_digit(significand, places) % 2;
    }

    char prefix[4], buffer[EXPONENT_ROOM];
    strcat(strcpy(prefix, sign), field->letter == 'A' ? "0X" : "0x");
    exponent = x == 0 ? 0 : exponent + FRACTION_BITS;
    char *suffix = exponent_text(buffer, in_case_of(field, 'p'), exponent, 1);
    int has_point = places > 0 || field->alternate;
    __begin_field(out, field, prefix, 1 + has_point + places + strlen(suffix));
    for (int place = 0; place <= places; place++) {
        __put(out, in_case_of(field, "0123456789abcdef"[hex_digit(significand, place)]));
        if (place == 0 && has_point)
            __put(out, '.');
    }
    __put_text(out, suffix, strlen(suffix));
}

void __print_double(struct output *out, struct field *field, double x)
{
    const char *sign = signbit(x) ? "-" : field->positive_sign;
    if (!isfinite(x)) {
        field->zero_pad = 0;
        __begin_field(out, field, sign, 3);
        for (const char *name = isnan(x) ? "nan" : "inf"; *name; name++)
            __put(out, in_case_of(field, *name));
    } else if (tolower(field->letter) == 'a') {
        print_hex(out, field, sign, x);
    } else {
        print_decimal(out, field, sign, x);
    }
}
