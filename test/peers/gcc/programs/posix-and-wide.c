/* What Turbo C shares with POSIX, and wide strings. */
#define _GNU_SOURCE
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

int main(void)
{
    double values[] = {0, 3.14159, -0.00123, 98765.4321, 0.5, 99.5};
    for (int i = 0; i < 6; i++) {
        char text[40];
        int point, is_negative;
        printf("%s ", gcvt(values[i], 5, text));
        printf("%s ", ecvt(values[i], 4, &point, &is_negative));
        printf("%d %d ", point, is_negative);
        printf("%s ", fcvt(values[i], 3, &point, &is_negative));
        printf("%d\n", point);
    }
    srand48(42);
    printf("%.15f ", drand48());
    printf("%ld\n", lrand48());

    char list[] = ",,ab,c,,d", *rest, copy[8];
    for (char *word = strtok_r(list, ",", &rest); word; word = strtok_r(NULL, ",", &rest))
        printf("[%s %d]", word, (int)strnlen(word, 1));
    printf("%s %d\n", strndup("abcdef", 4), (int)(stpcpy(copy, "xyz") - copy));

    setlocale(LC_ALL, "C.UTF-8");
    wchar_t wide[20], number[8];
    printf("%d ", (int)mbstowcs(wide, "añ€😀", 20));
    printf("%d ", swprintf(number, 8, L"%d%ls", 12, L"é"));
    wcscat(wide, number);
    printf("%ls|%.4ls|%lc %d %d ", wide, wide, wide[2], (int)wcslen(wide), (int)wcstombs(NULL, wide, 0));
    printf("%d %d ", (int)(wcsstr(wide, L"12") - wide), wcscmp(L"ab", L"abc") < 0);
    printf("%d %d\n", swprintf(number, 3, L"%d", 1234), (int)mbstowcs(wide, "a\xe2z", 20));
    return 0;
}
