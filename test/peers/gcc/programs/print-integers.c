/* printf's integer, character and string conversions under every mix of flags. */
#include <limits.h>
#include <stdint.h>
#include <stdio.h>

int main(void)
{
    static const char *sizes[] = {"", "7", ".0", ".4", "9.3"};
    static const int values[] = {0, 42, -42, INT_MIN};
    for (int flags = 0; flags < 32; flags++)
        for (int size = 0; size < 5; size++) {
            char format[20], *end = format;
            *end++ = '%';
            for (int bit = 0; bit < 5; bit++)
                if (flags >> bit & 1)
                    *end++ = "-+ #0"[bit];
            for (const char *letter = "duoX"; *letter; letter++) {
                sprintf(end, "%s%c|", sizes[size], *letter);
                for (int i = 0; i < 4; i++)
                    printf(format, values[i]);
            }
            puts(format);
        }
    printf("%hhd %hhu %hd %hx %ld %lu %i\n", 200, -1, 70000, -1, -5L, 5UL, 9);
    printf("%lld %llu %#llo %#llx %jd\n", LLONG_MIN, ULLONG_MAX, ULLONG_MAX, 1ULL << 40,
           (intmax_t)-1);
    printf("[%*d] [%*d] [%.*d] [%.*d] [%-*.*s]\n", 5, 1, -5, 2, 3, 3, -3, 4, 6, 2, "text");
    printf("[%c] [%3c] [%-3c] [%5s] [%.0s] [%.9s] [%%]\n", 'a', 'b', 'c', "ab", "ab", "ab");

    char buffer[8] = "zzzzzzz", unterminated[2] = {'o', 'k'};
    int count, length = snprintf(buffer, 5, "%d%n", 1234567, &count);
    printf("%s %d %d %c %.2s\n", buffer, length, count, buffer[5], unterminated);
    printf("%d ", snprintf(NULL, 0, "%300d", 1));
    printf("%d\n", fprintf(stdout, "%s", "four"));
    return 0;
}
