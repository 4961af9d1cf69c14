/* string.h and ctype.h. */
#include <ctype.h>
#include <stdio.h>
#include <string.h>

static int sign(int n) { return (n > 0) - (n < 0); }
static int place(const void *found, const char *text) { return found ? (char *)found - text : -1; }

int main(void)
{
    static const char *texts[] = {"", "a", "ab", "abab", "ba", "abc\377", "abc\1"};
    for (int i = 0; i < 7; i++)
        for (int j = 0; j < 7; j++) {
            const char *a = texts[i], *b = texts[j];
            char joined[20];
            strncat(strcat(strcpy(joined, a), "+"), b, 2);
            printf("%d %d %zu ", sign(strcmp(a, b)), sign(strncmp(a, b, 2)), strlen(joined));
            printf("%d %d %d ", place(strstr(a, b), a), place(strchr(a, *b), a),
                   place(strrchr(a, *b), a));
            printf("%zu %zu %d %d\n", strspn(a, b), strcspn(a, b), place(strpbrk(a, b), a),
                   place(memchr(a, *b, strlen(a)), a));
        }
    for (int from = 0; from < 6; from++)
        for (int to = 0; to < 6; to++) {
            char row[] = "0123456789abcdefghijklm", copy[sizeof row];
            memcpy(copy, row, sizeof row);
            memmove(row + to, row + from, 13);
            memset(copy + to, '.', from * 3);
            printf("%s %s %d\n", row, copy, sign(memcmp(row, copy, 8)));
        }
    char padded[6] = "zzzzz", line[] = ",,one, two;;three,";
    strncpy(padded, "ab", 4);
    printf("%d %d %c\n", padded[2], padded[3], padded[4]);
    for (char *token = strtok(line, ",; "); token; token = strtok(NULL, ",; "))
        puts(token);

    int (*tests[])(int) = {isalnum, isalpha, isblank, iscntrl, isdigit, isgraph,
                           islower, isprint, ispunct, isspace, isupper, isxdigit};
    for (int c = EOF; c < 256; c++) {
        for (int i = 0; i < 12; i++)
            putchar(tests[i](c) ? '1' : '0');
        printf(" %d %d\n", tolower(c), toupper(c));
    }
    return 0;
}
