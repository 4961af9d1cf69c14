/* Microsoft's functions that are told the size of their buffer. As in Windows, too small a buffer ends the program. */
#include <errno.h>
#include <flyback.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#define WIDEST_INTEGER 34 /* A sign, 32 binary digits and a zero. */

static void require_room(const char *function, size_t length, size_t size)
{
    static char message[100];
    if (length < size)
        return;
    sprintf(message, "%s needs %u characters, but its buffer has room for %u", function, length + 1, size);
    SYSTEM_ABORT = (unsigned)message;
}

int vsprintf_s(char *buffer, size_t size, const char *format, va_list arguments)
{
    int length = vsnprintf(buffer, size, format, arguments);
    require_room("sprintf_s", length, size);
    return length;
}

int sprintf_s(char *buffer, size_t size, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    return vsprintf_s(buffer, size, format, arguments);
}

/* Gives -1 if `limit` cut the text short. */
int _vsnprintf_s(char *buffer, size_t size, size_t limit, const char *format, va_list arguments)
{
    if (limit != _TRUNCATE && limit >= size)
        return vsprintf_s(buffer, size, format, arguments);
    size_t room = limit == _TRUNCATE ? size : limit + 1;
    int length = vsnprintf(buffer, room, format, arguments);
    return length < room ? length : -1;
}

int _snprintf_s(char *buffer, size_t size, size_t limit, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    return _vsnprintf_s(buffer, size, limit, format, arguments);
}

/* Puts at most `limit` characters after the first `kept` of the buffer. */
static errno_t copy(const char *function, char *to, size_t size, size_t kept, const char *from, size_t limit)
{
    size_t length = strnlen(from, limit);
    int is_cut = limit == _TRUNCATE && kept < size && kept + length >= size;
    if (is_cut)
        length = size - kept - 1;
    require_room(function, kept + length, size);
    memmove(to + kept, from, length);
    to[kept + length] = '\0';
    return is_cut ? STRUNCATE : 0;
}

errno_t strcpy_s(char *to, size_t size, const char *from)
{
    return copy("strcpy_s", to, size, 0, from, strlen(from));
}

errno_t strncpy_s(char *to, size_t size, const char *from, size_t limit)
{
    return copy("strncpy_s", to, size, 0, from, limit);
}

errno_t strcat_s(char *to, size_t size, const char *from)
{
    return copy("strcat_s", to, size, strlen(to), from, strlen(from));
}

errno_t strncat_s(char *to, size_t size, const char *from, size_t limit)
{
    return copy("strncat_s", to, size, strlen(to), from, limit);
}

errno_t memmove_s(void *to, size_t size, const void *from, size_t count)
{
    if (count > 0)
        require_room("memcpy_s", count - 1, size);
    memmove(to, from, count);
    return 0;
}

errno_t _itoa_s(int value, char *buffer, size_t size, int base)
{
    char digits[WIDEST_INTEGER];
    return copy("_itoa_s", buffer, size, 0, itoa(value, digits, base), sizeof digits);
}

errno_t _ultoa_s(unsigned long value, char *buffer, size_t size, int base)
{
    char digits[WIDEST_INTEGER];
    return copy("_ultoa_s", buffer, size, 0, ultoa(value, digits, base), sizeof digits);
}

errno_t _gcvt_s(char *buffer, size_t size, double value, int count)
{
    require_room("_gcvt_s", snprintf(buffer, size, "%.*g", count, value), size);
    return 0;
}

errno_t _strupr_s(char *text, size_t size)
{
    require_room("_strupr_s", strlen(strupr(text)), size);
    return 0;
}

errno_t _strlwr_s(char *text, size_t size)
{
    require_room("_strlwr_s", strlen(strlwr(text)), size);
    return 0;
}

errno_t strerror_s(char *buffer, size_t size, int number)
{
    copy("strerror_s", buffer, size, 0, strerror(number), _TRUNCATE);
    return 0;
}

char *gets_s(char *buffer, size_t size)
{
    size_t length = 0;
    int c;
    for (; (c = getchar()) != '\n' && c != EOF; length++)
        if (length < size)
            buffer[length] = c;
    require_room("gets_s", length, size);
    buffer[length] = '\0';
    return c == EOF && length == 0 ? NULL : buffer;
}

errno_t fopen_s(FILE **stream, const char *name, const char *mode)
{
    *stream = fopen(name, mode);
    return *stream ? 0 : errno;
}

errno_t freopen_s(FILE **reopened, const char *name, const char *mode, FILE *stream)
{
    *reopened = freopen(name, mode, stream);
    return *reopened ? 0 : errno;
}

size_t fread_s(void *items, size_t room, size_t size, size_t count, FILE *stream)
{
    if (size * count > 0)
        require_room("fread_s", size * count - 1, room);
    return fread(items, size, count, stream);
}

errno_t localtime_s(struct tm *parts, const time_t *moment)
{
    localtime_r(moment, parts);
    return 0;
}

errno_t asctime_s(char *buffer, size_t size, const struct tm *parts)
{
    return strcpy_s(buffer, size, asctime(parts));
}

errno_t ctime_s(char *buffer, size_t size, const time_t *moment)
{
    return strcpy_s(buffer, size, ctime(moment));
}
