/* Wide strings, whose characters are code points. They are printed as UTF-8. */
#ifndef _WCHAR_H
#define _WCHAR_H

#include <stdio.h>
#include <stdlib.h>

typedef int wint_t;
#define WEOF (-1)

size_t wcslen(const wchar_t *text);
wchar_t *wcscpy(wchar_t *to, const wchar_t *from);
wchar_t *wcsncpy(wchar_t *to, const wchar_t *from, size_t size);
wchar_t *wcscat(wchar_t *to, const wchar_t *from);
int wcscmp(const wchar_t *a, const wchar_t *b);
int wcsncmp(const wchar_t *a, const wchar_t *b, size_t limit);
wchar_t *wcschr(const wchar_t *text, wchar_t c);
wchar_t *wcsstr(const wchar_t *text, const wchar_t *part);

int wprintf(const wchar_t *format, ...);
int swprintf(wchar_t *buffer, size_t size, const wchar_t *format, ...);
wint_t putwchar(wchar_t c);

#endif
