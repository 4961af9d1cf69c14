/* From text to integers: strtol and its family. */
#include <ctype.h>
#include <errno.h>
#include <limits.h>
#include <stdlib.h>

#include "parse.h"

#define MAX_BASE 36

struct integer {
    unsigned long long magnitude;
    int negative, overflowed;
};

int __digit_value(char c)
{
    return isdigit(c) ? c - '0' : isalpha(c) ? tolower(c) - 'a' + 10 : MAX_BASE;
}

int __read_sign(const char **text)
{
    while (isspace(**text))
        ++*text;
    char sign = **text;
    *text += sign == '-' || sign == '+';
    return sign == '-';
}

static struct integer read_integer(const char *text, char **end, int base)
{
    struct integer n = {0, 0, 0};
    const char *at = text;
    if (end)
        *end = (char *)text;
    if (base < 0 || base == 1 || base > MAX_BASE) {
        errno = EINVAL;
        return n;
    }
    n.negative = __read_sign(&at);
    if ((base == 0 || base == 16) && at[0] == '0' && tolower(at[1]) == 'x' && isxdigit(at[2])) {
        at += 2;
        base = 16;
    } else if (base == 0) {
        base = at[0] == '0' ? 8 : 10;
    }
    unsigned long long most_to_multiply = ULLONG_MAX / base;
    for (int digit; (digit = __digit_value(*at)) < base; at++) {
        n.overflowed |= n.magnitude > most_to_multiply || n.magnitude * base > ULLONG_MAX - digit;
        n.magnitude = n.magnitude * base + digit;
        if (end)
            *end = (char *)at + 1;
    }
    return n;
}

static long long to_signed(struct integer n, unsigned long long max)
{
    unsigned long long limit = max + n.negative;
    if (n.overflowed || n.magnitude > limit) {
        errno = ERANGE;
        n.magnitude = limit;
    }
    return n.negative ? -n.magnitude : n.magnitude;
}

static unsigned long long to_unsigned(struct integer n, unsigned long long max)
{
    if (n.overflowed || n.magnitude > max) {
        errno = ERANGE;
        return max;
    }
    return n.negative ? -n.magnitude : n.magnitude;
}

long strtol(const char *text, char **end, int base)
{
    return to_signed(read_integer(text, end, base), LONG_MAX);
}

long long strtoll(const char *text, char **end, int base)
{
    return to_signed(read_integer(text, end, base), LLONG_MAX);
}

unsigned long strtoul(const char *text, char **end, int base)
{
    return to_unsigned(read_integer(text, end, base), ULONG_MAX);
}

unsigned long long strtoull(const char *text, char **end, int base)
{
    return to_unsigned(read_integer(text, end, base), ULLONG_MAX);
}

int atoi(const char *text) { return strtol(text, NULL, 10); }
long atol(const char *text) { return strtol(text, NULL, 10); }
long long atoll(const char *text) { return strtoll(text, NULL, 10); }
