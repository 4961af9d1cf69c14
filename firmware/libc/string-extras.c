/* The string functions that Turbo C and POSIX add to the standard's. */
#include <ctype.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

char *strupr(char *text)
{
    for (char *c = text; *c; c++)
        *c = toupper(*c);
    return text;
}

char *strlwr(char *text)
{
    for (char *c = text; *c; c++)
        *c = tolower(*c);
    return text;
}

char *strrev(char *text)
{
    for (int i = 0, j = strlen(text) - 1; i < j; i++, j--) {
        char c = text[i];
        text[i] = text[j];
        text[j] = c;
    }
    return text;
}

char *strset(char *text, int c)
{
    return memset(text, c, strlen(text));
}

int strnicmp(const char *a, const char *b, size_t limit)
{
    for (; limit > 0; limit--, a++, b++) {
        int difference = tolower((unsigned char)*a) - tolower((unsigned char)*b);
        if (difference != 0 || *a == '\0')
            return difference;
    }
    return 0;
}

int strncasecmp(const char *a, const char *b, size_t limit) { return strnicmp(a, b, limit); }
int stricmp(const char *a, const char *b) { return strnicmp(a, b, SIZE_MAX); }
int strcmpi(const char *a, const char *b) { return stricmp(a, b); }
int strcasecmp(const char *a, const char *b) { return stricmp(a, b); }

char *ultoa(unsigned long value, char *buffer, int base)
{
    char *end = buffer;
    if (base >= 2 && base <= 36)
        do
            *end++ = "0123456789abcdefghijklmnopqrstuvwxyz"[value % base];
        while ((value /= base) > 0);
    *end = '\0';
    return strrev(buffer);
}

/* Only base 10 has a minus sign. */
char *ltoa(long value, char *buffer, int base)
{
    if (value >= 0 || base != 10)
        return ultoa(value, buffer, base);
    buffer[0] = '-';
    ultoa(-value, buffer + 1, base);
    return buffer;
}

char *itoa(int value, char *buffer, int base) { return ltoa(value, buffer, base); }

size_t strnlen(const char *text, size_t limit)
{
    size_t length = 0;
    while (length < limit && text[length])
        length++;
    return length;
}

char *strndup(const char *text, size_t limit)
{
    size_t length = strnlen(text, limit);
    char *copy = calloc(length + 1, 1);
    return copy ? memcpy(copy, text, length) : NULL;
}

char *strnset(char *text, int c, size_t limit)
{
    return memset(text, c, strnlen(text, limit));
}

char *stpcpy(char *to, const char *from)
{
    return to + strlen(strcpy(to, from));
}

char *strtok_r(char *text, const char *separators, char **rest)
{
    if (!text)
        text = *rest;
    text += strspn(text, separators);
    *rest = text + strcspn(text, separators);
    if (**rest)
        *(*rest)++ = '\0';
    return *text ? text : NULL;
}

void bzero(void *block, size_t size) { memset(block, 0, size); }
void setmem(void *block, size_t size, int byte) { memset(block, byte, size); }
void movmem(const void *from, void *to, size_t size) { memmove(to, from, size); }
