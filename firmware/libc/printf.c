/* The printf family, but for floating-point conversions, which are in print-double.c. */
#include <stdarg.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "format.h"
#include "stream.h"

void __put(struct output *out, char c)
{
    if (out->stream)
        out->stream->put(out->stream, c);
    else if (out->count < out->room)
        out->buffer[out->count] = c;
    out->count++;
}

void __put_text(struct output *out, const char *text, int length)
{
    for (int i = 0; i < length; i++)
        __put(out, text[i]);
}

static void repeat(struct output *out, char c, int count)
{
    for (; count > 0; count--)
        __put(out, c);
}

void __begin_field(struct output *out, const struct field *field, const char *prefix, int length)
{
    int prefix_length = strlen(prefix);
    int padding = field->left ? 0 : field->width - prefix_length - length;
    repeat(out, ' ', field->zero_pad ? 0 : padding);
    __put_text(out, prefix, prefix_length);
    repeat(out, '0', field->zero_pad ? padding : 0);
}

char *__digits(unsigned long long value, unsigned base, int upper_case, char *end)
{
    const char *symbols = upper_case ? "0123456789ABCDEF" : "0123456789abcdef";
    /* Dividing 64 bits is slow, so change to 32 as soon as they are enough. */
    for (; value > UINT32_MAX; value /= base)
        *--end = symbols[value % base];
    for (unsigned rest = value; rest > 0; rest /= base)
        *--end = symbols[rest % base];
    return end;
}

static void print_integer(struct output *out, struct field *field, const char *prefix,
                          unsigned long long value, unsigned base)
{
    char buffer[MAX_DIGITS];
    char *digits = __digits(value, base, field->letter == 'X', buffer + MAX_DIGITS);
    int count = buffer + MAX_DIGITS - digits;
    int length = field->precision < 0 ? 1 : field->precision;
    if (length <= count)
        length = count + (base == 8 && field->alternate);
    if (field->precision >= 0)
        field->zero_pad = 0;
    __begin_field(out, field, prefix, length);
    repeat(out, '0', length - count);
    __put_text(out, digits, count);
}

static void print_signed(struct output *out, struct field *field, va_list *arguments)
{
    long long value =
        field->length == AS_LONG_LONG ? va_arg(*arguments, long long) : va_arg(*arguments, int);
    if (field->length == AS_CHAR)
        value = (signed char)value;
    if (field->length == AS_SHORT)
        value = (short)value;
    if (value < 0)
        print_integer(out, field, "-", -(unsigned long long)value, 10);
    else
        print_integer(out, field, field->positive_sign, value, 10);
}

static void print_unsigned(struct output *out, struct field *field, va_list *arguments, int base)
{
    unsigned long long value = field->length == AS_LONG_LONG
                                   ? va_arg(*arguments, unsigned long long)
                                   : va_arg(*arguments, unsigned);
    if (field->length == AS_CHAR)
        value = (unsigned char)value;
    if (field->length == AS_SHORT)
        value = (unsigned short)value;
    const char *prefix = "";
    if (base == 16 && field->alternate && value != 0)
        prefix = field->letter == 'X' ? "0X" : "0x";
    print_integer(out, field, prefix, value, base);
}

static void print_string(struct output *out, struct field *field, const char *text)
{
    int length = 0;
    if (!text)
        text = "(null)";
    while (length != field->precision && text[length])
        length++;
    __begin_field(out, field, "", length);
    __put_text(out, text, length);
}

/* A precision counts bytes, but never cuts a character. */
static void print_wide(struct output *out, struct field *field, const wchar_t *wide)
{
    size_t room = field->precision >= 0 ? field->precision : wcstombs(NULL, wide, 0);
    char text[room + 1];
    text[wcstombs(text, wide, room)] = '\0';
    print_string(out, field, text);
}

static const char *read_flags(const char *format, struct field *field)
{
    field->left = field->zero_pad = field->alternate = 0;
    field->positive_sign = "";
    for (;; format++) {
        if (*format == '-')
            field->left = 1;
        else if (*format == '0')
            field->zero_pad = 1;
        else if (*format == '#')
            field->alternate = 1;
        else if (*format == '+')
            field->positive_sign = "+";
        else if (*format != ' ')
            return format;
        else if (!*field->positive_sign)
            field->positive_sign = " ";
    }
}

static int read_number(const char **format, va_list *arguments)
{
    if (**format != '*')
        return __read_count(format);
    ++*format;
    return va_arg(*arguments, int);
}

/* Reads what follows a percent sign, and returns the place of the conversion's letter. */
static const char *read_field(const char *format, struct field *field, va_list *arguments)
{
    format = read_flags(format, field);
    field->width = read_number(&format, arguments);
    if (field->width < 0) {
        field->left = 1;
        field->width = -field->width;
    }
    field->precision = -1;
    if (*format == '.') {
        format++;
        field->precision = read_number(&format, arguments);
    }
    field->length = __read_length(&format);
    field->letter = *format;
    return format;
}

/* Returns 0 if the letter names no conversion. */
static int convert(struct output *out, struct field *field, va_list *arguments)
{
    size_t start = out->count;
    switch (field->letter) {
    case 'd': case 'i':
        print_signed(out, field, arguments);
        break;
    case 'u':
        print_unsigned(out, field, arguments, 10);
        break;
    case 'o':
        print_unsigned(out, field, arguments, 8);
        break;
    case 'x': case 'X':
        print_unsigned(out, field, arguments, 16);
        break;
    case 'p':
        print_integer(out, field, "0x", (uintptr_t)va_arg(*arguments, void *), 16);
        break;
    case 'a': case 'A': case 'e': case 'E': case 'f': case 'F': case 'g': case 'G':
        __print_double(out, field, va_arg(*arguments, double));
        break;
    case 'c':
        if (field->length == AS_LONG) {
            print_wide(out, field, (wchar_t[]){va_arg(*arguments, wchar_t), 0});
            break;
        }
        __begin_field(out, field, "", 1);
        __put(out, va_arg(*arguments, int));
        break;
    case 's':
        if (field->length == AS_LONG)
            print_wide(out, field, va_arg(*arguments, const wchar_t *));
        else
            print_string(out, field, va_arg(*arguments, const char *));
        break;
    case 'n':
        __store_integer(va_arg(*arguments, void *), field->length, out->count);
        break;
    case '%':
        __put(out, '%');
        break;
    default:
        return 0;
    }
    if (field->left)
        repeat(out, ' ', field->width - (int)(out->count - start));
    return 1;
}

static int print(struct output *out, const char *format, va_list given)
{
    va_list arguments;
    va_copy(arguments, given);
    for (; *format; format++) {
        if (*format == '%') {
            struct field field;
            const char *letter = read_field(format + 1, &field, &arguments);
            if (convert(out, &field, &arguments)) {
                format = letter;
                continue;
            }
        }
        __put(out, *format);
    }
    va_end(arguments);
    return out->count;
}

int vfprintf(FILE *stream, const char *format, va_list arguments)
{
    struct output out = {stream, NULL, 0, 0};
    return __writable(stream) ? print(&out, format, arguments) : EOF;
}

int vsnprintf(char *buffer, size_t size, const char *format, va_list arguments)
{
    struct output out = {0, buffer, size, 0};
    print(&out, format, arguments);
    if (size > 0)
        buffer[out.count < size ? out.count : size - 1] = '\0';
    return out.count;
}

int vprintf(const char *format, va_list arguments)
{
    return vfprintf(stdout, format, arguments);
}

int vsprintf(char *buffer, const char *format, va_list arguments)
{
    return vsnprintf(buffer, SIZE_MAX, format, arguments);
}

int printf(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int count = vprintf(format, arguments);
    va_end(arguments);
    return count;
}

int fprintf(FILE *stream, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int count = vfprintf(stream, format, arguments);
    va_end(arguments);
    return count;
}

int sprintf(char *buffer, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int count = vsprintf(buffer, format, arguments);
    va_end(arguments);
    return count;
}

int snprintf(char *buffer, size_t size, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int count = vsnprintf(buffer, size, format, arguments);
    va_end(arguments);
    return count;
}
