/* Wide strings, and their conversion to and from UTF-8. */
#include <errno.h>
#include <stdarg.h>
#include <stdint.h>
#include <string.h>
#include <wchar.h>

#define LONGEST_SEQUENCE 4
#define FAILED ((size_t)-1)

size_t wcslen(const wchar_t *text)
{
    return wcschr(text, 0) - text;
}

wchar_t *wcschr(const wchar_t *text, wchar_t c)
{
    for (; *text != c; text++)
        if (*text == 0)
            return NULL;
    return (wchar_t *)text;
}

wchar_t *wcsncpy(wchar_t *to, const wchar_t *from, size_t size)
{
    for (size_t i = 0; i < size; i++)
        to[i] = *from ? *from++ : 0;
    return to;
}

wchar_t *wcscpy(wchar_t *to, const wchar_t *from)
{
    return wcsncpy(to, from, wcslen(from) + 1);
}

wchar_t *wcscat(wchar_t *to, const wchar_t *from)
{
    wcscpy(to + wcslen(to), from);
    return to;
}

int wcsncmp(const wchar_t *a, const wchar_t *b, size_t limit)
{
    for (; limit > 0 && (*a || *b); limit--, a++, b++)
        if (*a != *b)
            return *a < *b ? -1 : 1;
    return 0;
}

int wcscmp(const wchar_t *a, const wchar_t *b) { return wcsncmp(a, b, SIZE_MAX); }

wchar_t *wcsstr(const wchar_t *text, const wchar_t *part)
{
    for (size_t length = wcslen(part); wcsncmp(text, part, length) != 0; text++)
        if (*text == 0)
            return NULL;
    return (wchar_t *)text;
}

/* The first byte tells the length by its leading 1s, and each of the others holds six bits. */
int wctomb(char *bytes, wchar_t c)
{
    unsigned code = c;
    int length = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    if (!bytes)
        return 0;
    for (int i = length - 1; i > 0; i--, code >>= 6)
        bytes[i] = 0x80 | (code & 0x3f);
    bytes[0] = length == 1 ? code : 0xff00 >> length | code;
    return length;
}

int mbtowc(wchar_t *result, const char *bytes, size_t size)
{
    if (!bytes)
        return 0;
    unsigned char first = *bytes;
    int length = first < 0x80 ? 1 : first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;
    wchar_t c = length == 1 ? first : first & 0x7f >> length;
    int is_valid = (first & 0xc0) != 0x80 && length <= size;
    for (int i = 1; i < length && is_valid; i++) {
        is_valid = (bytes[i] & 0xc0) == 0x80;
        c = c << 6 | (bytes[i] & 0x3f);
    }
    if (!is_valid) {
        errno = EILSEQ;
        return -1;
    }
    if (result)
        *result = c;
    return c == 0 ? 0 : length;
}

/* With nowhere to put them, these two only count. */
size_t mbstowcs(wchar_t *to, const char *from, size_t size)
{
    size_t count = 0;
    for (; !to || count < size; count++) {
        int length = mbtowc(to ? to + count : NULL, from, LONGEST_SEQUENCE);
        if (length <= 0)
            return length < 0 ? FAILED : count;
        from += length;
    }
    return count;
}

size_t wcstombs(char *to, const wchar_t *from, size_t size)
{
    for (size_t count = 0;; from++) {
        char bytes[LONGEST_SEQUENCE];
        int length = wctomb(bytes, *from);
        if (to && count + length > size)
            return count;
        if (to)
            memcpy(to + count, bytes, length);
        if (*from == 0)
            return count;
        count += length;
    }
}

/* Prints into `buffer`, or to the console if that is null. */
static int print_wide(wchar_t *buffer, size_t size, const wchar_t *wide_format, va_list arguments)
{
    char format[wcstombs(NULL, wide_format, 0) + 1];
    wcstombs(format, wide_format, sizeof format);
    char text[vsnprintf(NULL, 0, format, arguments) + 1];
    vsprintf(text, format, arguments);
    if (!buffer)
        return fputs(text, stdout) == EOF ? -1 : mbstowcs(NULL, text, 0);
    size_t count = mbstowcs(buffer, text, size);
    if (count < size)
        return count;
    if (size > 0)
        buffer[size - 1] = 0;
    return -1;
}

int wprintf(const wchar_t *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    return print_wide(NULL, 0, format, arguments);
}

int swprintf(wchar_t *buffer, size_t size, const wchar_t *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    return print_wide(buffer, size, format, arguments);
}

wint_t putwchar(wchar_t c)
{
    return printf("%lc", c) < 0 ? WEOF : c;
}
