/* 64-bit arithmetic where the two halves meet. */
#include <inttypes.h>
#include <stdio.h>

static uint64_t multiply_modulo(uint64_t a, uint64_t b, uint64_t modulus)
{
    uint64_t product = 0;
    for (; b; b >>= 1, a = a * 2 % modulus)
        if (b & 1)
            product = (product + a) % modulus;
    return product;
}

static int64_t gcd(int64_t a, int64_t b) { return b ? gcd(b, a % b) : a; }

#define SHIFT(count) \
    printf("%llx %llx %llx\n", bits << (count), bits >> (count), (long long)bits >> (count))

int main(void)
{
    unsigned long long bits = 0xfedcba9876543211;
    for (int count = 0; count < 64; count++)
        SHIFT(count);
    SHIFT(0), SHIFT(1), SHIFT(31), SHIFT(32), SHIFT(33), SHIFT(63);

    int64_t factorial = 1;
    for (int i = 1; i <= 20; i++)
        factorial *= i;
    printf("%" PRId64 " %" PRId64 "\n", factorial, gcd(factorial, -INT64_C(1000000000000000)));
    printf("%" PRIu64 "\n", multiply_modulo(bits >> 3, 0x123456789abcdef, 2305843009213693951));
    for (uint64_t divisor = 3; divisor < UINT64_MAX / 19; divisor *= 19)
        printf("%" PRIx64 " %" PRIx64 " %" PRId64 " %" PRId64 "\n", UINT64_MAX / divisor,
               UINT64_MAX % divisor, INT64_MIN / (int64_t)divisor, INT64_MIN % (int64_t)divisor);
    printf("%llu %llu\n", bits / (bits - 1), bits % 0x8000000000000001);

    long long carry = 0xffffffff;
    printf("%lld", ++carry);
    printf(" %d %d %d", !carry, carry ? 1 : 0, carry && 1);
    printf(" %lld", carry--);
    printf(" %lld %lld\n", carry, -carry);
    int a = -2000000000;
    unsigned b = 4000000000;
    printf("%lld %llu %lld\n", (long long)a * a, (unsigned long long)b * b, (long long)a * b);
    long long x = 0x100000002, y = 0x300000004;
    x = y * x;
    y = x - y;
    x = x << 32 | (unsigned long long)x >> 32;
    printf("%llx %llx %c\n", x, y, "abcdef"[carry - 0xfffffffd]);
    return 0;
}
