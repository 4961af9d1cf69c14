/*
 * The scanf family. A number never spans two lines, so it always lies whole in the stream's text,
 * and strtoull or strtod can read it in place.
 */
#include <ctype.h>
#include <flyback.h>
#include <limits.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "format.h"
#include "stream.h"

#define WIDEST_NUMBER 127

enum outcome { MATCHED, MISMATCHED, INPUT_ENDED };

struct scanner {
    FILE *stream;
    const char *format;
    va_list arguments;
    int consumed, assigned;
    int takes_sizes; /* As scanf_s does. */
};

struct conversion {
    int width; /* 0 if none was given. */
    enum length length;
    char letter;
    void *target; /* Null if the value is only skipped. */
    size_t room;  /* For text at the target. */
};

static void advance(struct scanner *in, int count)
{
    in->stream->next += count;
    in->consumed += count;
}

static void skip_space(struct scanner *in)
{
    while (isspace(__peek(in->stream)))
        advance(in, 1);
}

static enum outcome match(struct scanner *in, char expected)
{
    int c = __peek(in->stream);
    if (c != (unsigned char)expected)
        return c == EOF ? INPUT_ENDED : MISMATCHED;
    advance(in, 1);
    return MATCHED;
}

static int base_of(char letter)
{
    switch (letter) {
    case 'i': return 0;
    case 'o': return 8;
    case 'x': case 'X': case 'p': return 16;
    default: return 10;
    }
}

static enum outcome scan_number(struct scanner *in, const struct conversion *item)
{
    char clipped[WIDEST_NUMBER + 1] = "";
    const char *text = in->stream->next;
    if (item->width > 0 && item->width <= WIDEST_NUMBER)
        text = strncat(clipped, text, item->width);

    char *end;
    if (strchr("diouxXp", item->letter)) {
        unsigned long long value = strtoull(text, &end, base_of(item->letter));
        if (end != text && item->target)
            __store_integer(item->target, item->length, value);
    } else if (item->length == AS_INT) {
        float value = strtof(text, &end);
        if (end != text && item->target)
            *(float *)item->target = value;
    } else {
        double value = strtod(text, &end);
        if (end != text && item->target)
            *(double *)item->target = value;
    }
    advance(in, end - text);
    return end != text ? MATCHED : MISMATCHED;
}

/* Finds the ] that closes a set such as [^a-z]. One that comes first is a member instead. */
static const char *end_of_set(const char *set)
{
    set += *set == '^';
    set += *set == ']';
    return set + strcspn(set, "]");
}

static int is_in_set(const char *set, int c)
{
    const char *end = end_of_set(set);
    int negated = *set == '^';
    for (set += negated; set < end; set++) {
        unsigned char first = *set, last = *set;
        if (set[1] == '-' && set + 2 < end)
            last = *(set += 2);
        if (c >= first && c <= last)
            return !negated;
    }
    return negated;
}

/* %c, %s and %[ differ only in which characters they take, and in the closing zero. */
static enum outcome scan_text(struct scanner *in, const struct conversion *item)
{
    char *text = item->target;
    int limit = item->width > 0 ? item->width : item->letter == 'c' ? 1 : INT_MAX;
    int length = 0, c;
    for (; length < limit && (c = __peek(in->stream)) != EOF; length++) {
        if (item->letter == 's' ? isspace(c) : item->letter == '[' && !is_in_set(in->format, c))
            break;
        if (text && item->letter != 'c' && length + 1 >= item->room) {
            text[0] = '\0';
            return MISMATCHED;
        }
        if (text)
            text[length] = c;
        advance(in, 1);
    }
    if (length == 0)
        return MISMATCHED;
    if (text && item->letter != 'c')
        text[length] = '\0';
    if (item->letter == '[') {
        in->format = end_of_set(in->format);
        in->format += *in->format == ']';
    }
    return MATCHED;
}

/* Carries out the conversion that follows a percent sign. */
static enum outcome convert(struct scanner *in)
{
    struct conversion item;
    int skipped = *in->format == '*';
    in->format += skipped;
    item.width = __read_count(&in->format);
    item.length = __read_length(&in->format);
    item.letter = *in->format++;
    if (item.letter == '\0' || !strchr("diouxXpaAeEfFgGcs[n%", item.letter))
        return MISMATCHED;
    if (!strchr("c[n", item.letter))
        skip_space(in);
    if (item.letter == '%')
        return match(in, '%');

    item.target = skipped ? NULL : va_arg(in->arguments, void *);
    if (!skipped && !item.target)
        SYSTEM_ABORT = (unsigned)"scanf was given a null pointer: is an & missing?";
    if (item.letter == 'n') {
        if (!skipped)
            __store_integer(item.target, item.length, in->consumed);
        return MATCHED;
    }
    if (__peek(in->stream) == EOF)
        return INPUT_ENDED;
    int is_text = strchr("cs[", item.letter) != NULL;
    item.room = in->takes_sizes && is_text && !skipped ? va_arg(in->arguments, size_t) : INT_MAX;
    enum outcome outcome = is_text ? scan_text(in, &item) : scan_number(in, &item);
    in->assigned += outcome == MATCHED && !skipped;
    return outcome;
}

static int scan(FILE *stream, const char *format, va_list arguments, int takes_sizes)
{
    struct scanner in = {.stream = stream, .format = format, .takes_sizes = takes_sizes};
    enum outcome outcome = MATCHED;
    va_copy(in.arguments, arguments);
    while (*in.format && outcome == MATCHED) {
        char c = *in.format++;
        if (isspace(c))
            skip_space(&in);
        else
            outcome = c == '%' ? convert(&in) : match(&in, c);
    }
    va_end(in.arguments);
    return outcome == INPUT_ENDED && in.assigned == 0 ? EOF : in.assigned;
}

int vfscanf(FILE *stream, const char *format, va_list arguments)
{
    return scan(stream, format, arguments, 0);
}

int vscanf(const char *format, va_list arguments)
{
    return vfscanf(stdin, format, arguments);
}

int vsscanf(const char *text, const char *format, va_list arguments)
{
    FILE stream = {text, text + strlen(text), 0, 0};
    return vfscanf(&stream, format, arguments);
}

int scanf(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int count = vscanf(format, arguments);
    va_end(arguments);
    return count;
}

int fscanf(FILE *stream, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int count = vfscanf(stream, format, arguments);
    va_end(arguments);
    return count;
}

int sscanf(const char *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int count = vsscanf(text, format, arguments);
    va_end(arguments);
    return count;
}

int scanf_s(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    return scan(stdin, format, arguments, 1);
}

int fscanf_s(FILE *stream, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    return scan(stream, format, arguments, 1);
}

int sscanf_s(const char *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    return scan(&(FILE){text, text + strlen(text)}, format, arguments, 1);
}
