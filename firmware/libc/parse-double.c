/* From text to the nearest float or double: strtod and its family. */
#include <ctype.h>
#include <float.h>
#include <math.h>
#include <stdlib.h>

#include "binary64.h"
#include "decimal.h"
#include "parse.h"

#define KEPT_BITS 60
#define EXPONENT_CEILING 100000000 /* Beyond this, further digits of an exponent change nothing. */
#define WIDEST_POINT 330           /* 10^330 overflows, and 10^-330 rounds to zero. */

/* The value bits * 2^exponent, and a little more if it is inexact. */
struct binary {
    unsigned long long bits;
    int exponent;
    int inexact;
};

/* Steps over `word`, in either case, if the text begins with it. */
static int accept(const char **text, const char *word)
{
    int length = 0;
    for (; word[length]; length++)
        if (tolower((*text)[length]) != word[length])
            return 0;
    *text += length;
    return 1;
}

static int starts_number(const char *text, int base)
{
    return __digit_value(text[*text == '.']) < base;
}

/* Reads a suffix such as e-5. If there is none it reads nothing and returns 0. */
static int read_exponent(const char **text, const char *letter)
{
    const char *at = *text;
    if (!accept(&at, letter) || !isdigit(at[*at == '-' || *at == '+']))
        return 0;
    int negative = __read_sign(&at), exponent = 0;
    for (; isdigit(*at); at++)
        if (exponent < EXPONENT_CEILING)
            exponent = exponent * 10 + (*at - '0');
    *text = at;
    return negative ? -exponent : exponent;
}

static struct binary read_hex(const char **text)
{
    struct binary n = {0, 0, 0};
    int in_fraction = 0;
    for (; isxdigit(**text) || (**text == '.' && !in_fraction); ++*text) {
        if (**text == '.') {
            in_fraction = 1;
        } else if (n.bits < 1ULL << (KEPT_BITS - 4)) {
            n.bits = n.bits << 4 | __digit_value(**text);
            n.exponent -= in_fraction ? 4 : 0;
        } else {
            n.inexact |= **text != '0';
            n.exponent += in_fraction ? 0 : 4;
        }
    }
    n.exponent += read_exponent(text, "p");
    return n;
}

static struct binary to_binary(struct decimal *number)
{
    struct binary n = {0, 0, 0};
    if (number->count == 0)
        return n;
    if (number->point > WIDEST_POINT || number->point < -WIDEST_POINT)
        number->point = number->point > 0 ? WIDEST_POINT : -WIDEST_POINT;
    /* Scale until 18 digits lie before the point: that is 57 to 60 bits. A digit is over 3 bits. */
    while (number->point != 18) {
        int step = 3 * (18 - number->point);
        __decimal_scale(number, step);
        n.exponent -= step;
    }
    for (int i = 0; i < number->point; i++)
        n.bits = n.bits * 10 + __decimal_digit(number, i);
    n.inexact = number->truncated || number->count > number->point;
    return n;
}

static struct binary read_decimal(const char **text)
{
    struct decimal number;
    int in_fraction = 0;
    number.count = number.point = number.truncated = 0;
    for (; isdigit(**text) || (**text == '.' && !in_fraction); ++*text) {
        if (**text == '.') {
            in_fraction = 1;
        } else if (**text == '0' && number.count == 0) {
            number.point -= in_fraction;
        } else {
            number.point += !in_fraction;
            if (number.count < DECIMAL_DIGITS)
                number.digits[number.count++] = **text - '0';
            else
                number.truncated |= **text != '0';
        }
    }
    number.point += read_exponent(text, "e");
    __decimal_trim(&number);
    return to_binary(&number);
}

/* Rounds to `precision` bits, or to fewer where the type has no bit below 2^lowest_bit. */
static double round_binary(struct binary n, int precision, int lowest_bit)
{
    int half = 0;
    while (n.bits >> precision != 0 || (n.exponent < lowest_bit && (n.bits != 0 || half))) {
        n.inexact |= half;
        half = n.bits & 1;
        n.bits >>= 1;
        n.exponent++;
    }
    int underflowed = n.bits >> (precision - 1) == 0 && (half || n.inexact);
    n.bits += half && (n.inexact || (n.bits & 1));
    double x = scalbn(n.bits, n.exponent);
    return underflowed ? __range_error(x) : x;
}

static void skip_nan_tag(const char **text)
{
    const char *at = *text;
    if (!accept(&at, "("))
        return;
    while (isalnum(*at) || *at == '_')
        at++;
    if (accept(&at, ")"))
        *text = at;
}

static double read_real(const char *text, char **end, int precision, int min_exponent)
{
    const char *at = text;
    int negative = __read_sign(&at);
    double x = 0;
    if (accept(&at, "infinity") || accept(&at, "inf")) {
        x = HUGE_VAL;
    } else if (accept(&at, "nan")) {
        skip_nan_tag(&at);
        x = NAN;
    } else if (at[0] == '0' && tolower(at[1]) == 'x' && starts_number(at + 2, 16)) {
        at += 2;
        x = round_binary(read_hex(&at), precision, min_exponent - precision);
    } else if (starts_number(at, 10)) {
        x = round_binary(read_decimal(&at), precision, min_exponent - precision);
    } else {
        at = text;
        negative = 0;
    }
    if (end)
        *end = (char *)at;
    return negative ? -x : x;
}

double strtod(const char *text, char **end)
{
    return read_real(text, end, DBL_MANT_DIG, DBL_MIN_EXP);
}

float strtof(const char *text, char **end)
{
    double x = read_real(text, end, FLT_MANT_DIG, FLT_MIN_EXP);
    return isfinite(x) && isinf((float)x) ? __range_error((float)x) : x;
}

long double strtold(const char *text, char **end) { return strtod(text, end); }
double atof(const char *text) { return strtod(text, NULL); }
