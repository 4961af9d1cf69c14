/* What the parts of printf and scanf share. */
#ifndef FORMAT_H
#define FORMAT_H

#include <stddef.h>

/* The length modifiers hh, h, none, l, ll and L. On this machine z and t are none, and j is ll. */
enum length { AS_CHAR, AS_SHORT, AS_INT, AS_LONG, AS_LONG_LONG, AS_LONG_DOUBLE };

/* One conversion of printf, such as %-8.2f. */
struct field {
    int left, zero_pad, alternate;
    const char *positive_sign;
    int width;
    int precision; /* Negative if none was given. */
    enum length length;
    char letter;
};

/* Where printed text goes: a stream, or else a buffer that keeps the first `room` characters. */
struct output {
    struct __stream *stream;
    char *buffer;
    size_t room;
    size_t count;
};

#define MAX_DIGITS 22 /* Of 64 bits in octal. */

int __read_count(const char **format);
enum length __read_length(const char **format);
void __store_integer(void *target, enum length length, unsigned long long value);

/* Writes digits that end just before `end`, none for zero, and returns where they begin. */
char *__digits(unsigned long long value, unsigned base, int upper_case, char *end);

void __put(struct output *out, char c);
void __put_text(struct output *out, const char *text, int length);

/* Puts the padding and prefix (sign, 0x) that go before `length` characters of the value. */
void __begin_field(struct output *out, const struct field *field, const char *prefix, int length);

void __print_double(struct output *out, struct field *field, double x);

#endif
