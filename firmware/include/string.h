/* Strings and blocks of memory. */
#ifndef _STRING_H
#define _STRING_H

#include <stddef.h>

void *memcpy(void *to, const void *from, size_t size);
void *memmove(void *to, const void *from, size_t size);
void *memset(void *to, int byte, size_t size);
int memcmp(const void *a, const void *b, size_t size);
void *memchr(const void *block, int byte, size_t size);

size_t strlen(const char *text);
char *strcpy(char *to, const char *from);
char *strncpy(char *to, const char *from, size_t size);
char *strcat(char *to, const char *from);
char *strncat(char *to, const char *from, size_t limit);
char *strdup(const char *text);
int strcmp(const char *a, const char *b);
int strncmp(const char *a, const char *b, size_t limit);
int strcoll(const char *a, const char *b);
size_t strxfrm(char *to, const char *from, size_t size);
char *strchr(const char *text, int c);
char *strrchr(const char *text, int c);
char *strstr(const char *text, const char *part);
size_t strspn(const char *text, const char *set);
size_t strcspn(const char *text, const char *set);
char *strpbrk(const char *text, const char *set);
char *strtok(char *text, const char *separators);
char *strerror(int number);

/* From Turbo C and POSIX. */
char *strupr(char *text);
char *strlwr(char *text);
char *strrev(char *text);
char *strset(char *text, int c);
int stricmp(const char *a, const char *b);
int strcmpi(const char *a, const char *b);
int strcasecmp(const char *a, const char *b);
int strnicmp(const char *a, const char *b, size_t limit);
int strncasecmp(const char *a, const char *b, size_t limit);
size_t strnlen(const char *text, size_t limit);
char *strndup(const char *text, size_t limit);
char *strnset(char *text, int c, size_t limit);
char *stpcpy(char *to, const char *from);
char *strtok_r(char *text, const char *separators, char **rest);
void bzero(void *block, size_t size);
void setmem(void *block, size_t size, int byte);
void movmem(const void *from, void *to, size_t size);

/* Windows puts an underscore before these, and Turbo C an _f before those for far pointers. */
#define _strdup strdup
#define _strupr strupr
#define _strlwr strlwr
#define _strrev strrev
#define _stricmp stricmp
#define _strcmpi strcmpi
#define _strnicmp strnicmp
#define _fmemcpy memcpy
#define _fmemmove memmove
#define _fmemset memset
#define _fstrcpy strcpy
#define _fstrlen strlen

/* Microsoft's forms, which are told the size of the buffer. */
errno_t strcpy_s(char *to, size_t size, const char *from);
errno_t strncpy_s(char *to, size_t size, const char *from, size_t limit);
errno_t strcat_s(char *to, size_t size, const char *from);
errno_t strncat_s(char *to, size_t size, const char *from, size_t limit);
errno_t memmove_s(void *to, size_t size, const void *from, size_t count);
errno_t _strupr_s(char *text, size_t size);
errno_t _strlwr_s(char *text, size_t size);
errno_t strerror_s(char *buffer, size_t size, int number);
#define memcpy_s memmove_s
#define strtok_s strtok_r
#define strnlen_s strnlen

#ifdef __cplusplus
/* In C++, an array brings its own size. */
template <class Array> errno_t _strupr_s(Array &text) { return _strupr_s(text, sizeof text); }
template <class Array> errno_t _strlwr_s(Array &text) { return _strlwr_s(text, sizeof text); }
template <class Array> errno_t strcpy_s(Array &to, const char *from) { return strcpy_s(to, sizeof to, from); }
template <class Array> errno_t strcat_s(Array &to, const char *from) { return strcat_s(to, sizeof to, from); }
template <class Array> errno_t strncpy_s(Array &to, const char *from, size_t limit)
{
    return strncpy_s(to, sizeof to, from, limit);
}
template <class Array> errno_t strncat_s(Array &to, const char *from, size_t limit)
{
    return strncat_s(to, sizeof to, from, limit);
}
#endif

#endif
