/* Every arithmetic type converted to every other, folded and at run time. */
#include <stdio.h>

#define TO_INTEGERS(x)                                                                       \
    printf("%d %d %d %d %d %d %d %u %lld %llu", (_Bool)(x), (char)(x), (signed char)(x),     \
           (unsigned char)(x), (short)(x), (unsigned short)(x), (int)(x), (unsigned)(x),     \
           (long long)(x), (unsigned long long)(x))
#define TO_ALL(x) (TO_INTEGERS(x), printf(" %a %a\n", (float)(x), (double)(x)))
#define FROM(type, value)                  \
    do {                                   \
        volatile type v = (type)(value);   \
        TO_ALL(v);                         \
        TO_ALL((type)(value));             \
    } while (0)
#define FROM_INTEGERS(value)                                                                 \
    FROM(_Bool, value); FROM(char, value); FROM(unsigned char, value); FROM(short, value);   \
    FROM(unsigned short, value); FROM(int, value); FROM(unsigned, value);                    \
    FROM(long long, value); FROM(unsigned long long, value)

static unsigned char narrow_result(int n) { return n; }
static int narrow_parameter(signed char c, _Bool b, float f) { return c + b + f; }

int main(void)
{
    FROM_INTEGERS(-1);
    FROM_INTEGERS(0x80008080);
    FROM_INTEGERS(0x100000000);
    FROM_INTEGERS(0x8000008000000001);
    FROM_INTEGERS(0x4000004000000001);
    FROM(float, 100.9);
    FROM(double, 0.3);
    FROM(double, -0.0);
    FROM(double, -0.9);

    volatile double large = 4294967295.5, huge = 1.8e19, negative = -9.1e18;
    volatile float single = 3e9f;
    printf("%u %llu %lld\n", (unsigned)large, (unsigned long long)huge, (long long)negative);
    printf("%u %lld %llu\n", (unsigned)single, (long long)-single, (unsigned long long)single);
    printf("%d %d\n", narrow_result(511), narrow_parameter(200, 256, 16777217));

    unsigned char byte = 200;
    unsigned short half = 65535;
    unsigned word = 1;
    int minus = -1;
    printf("%d %d %d %d\n", byte + byte, ~byte, -half, byte << 8);
    printf("%d %d %d %d\n", minus < word, minus < half, minus < (long long)word, minus == ~0u);
    printf("%lld %lld %lld\n", minus + 0LL, (minus + 0u) + 0LL, 1 ? minus : 0LL);
    printf("%u %g\n", minus / (word + 1), word ? minus : 0.5);
    printf("%d %d\n", (int)sizeof(byte << 1LL), (int)sizeof(1.f + 1LL));
    return 0;
}
