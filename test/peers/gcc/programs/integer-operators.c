/* Each operator on each integer type, over the values at the edges. */
#include <stdio.h>

static const long long edges[] = {
    0, 1, -1, 2, 7, -7, 127, 128, 255, -32768, 65535, 2047, 2048, -2049, 2147483647, -2147483647,
    2147483648, 4294967295, 4294967296, -4294967297, 9223372036854775807, 0x123456789abcdef,
};
#define EDGES (int)(sizeof edges / sizeof *edges)

static unsigned long long digest;

static void note(unsigned long long value)
{
    digest = (digest ^ value ^ digest >> 29) * 0x2545f4914f6cdd1d;
}

#define EXERCISE(name, Left, Right)                                                          \
    static void name(void)                                                                   \
    {                                                                                        \
        for (int i = 0; i < EDGES; i++) {                                                    \
            Left a = edges[i];                                                               \
            note(-a), note(~a), note(!a), note(+a);                                          \
            note(a / 8), note(a % 8), note(a * 8), note(a / -4), note(a / 10), note(a * -3); \
            note(a + 2047), note(a - 2048), note(a + 2048), note(a & -2049), note(a < 2048); \
            note(a >= -1), note(a <= 2047u), note(a > 0), note(a >> 31), note(5 - a);        \
            for (int j = 0; j < EDGES; j++) {                                                \
                Right b = edges[j];                                                          \
                note(a + b), note(a - b), note(a * b), note(a & b), note(a | b);             \
                note(a ^ b), note(a < b), note(a <= b), note(a == b), note(a != b);          \
                note(a > b ? 3 : 4), note(a >= b ? 5 : 6), note(a && b), note(a || b);       \
                note(a >> (b & 31)), note(a << (b & 31));                                    \
                if (b != 0 && b != -1)                                                       \
                    note(a / b), note(a % b);                                                \
            }                                                                                \
        }                                                                                    \
        printf(#name " %016llx\n", digest);                                                  \
    }

EXERCISE(bytes, signed char, unsigned char)
EXERCISE(halves, unsigned short, short)
EXERCISE(words, int, int)
EXERCISE(unsigned_words, unsigned, unsigned)
EXERCISE(mixed_words, int, unsigned)
EXERCISE(wide, long long, long long)
EXERCISE(unsigned_wide, unsigned long long, unsigned long long)
EXERCISE(word_and_wide, unsigned, long long)
EXERCISE(wide_and_word, unsigned long long, int)

int main(void)
{
    bytes(), halves(), words(), unsigned_words(), mixed_words();
    wide(), unsigned_wide(), word_and_wide(), wide_and_word();
    return 0;
}
