/*
 * The operations on 64-bit integers that a 32-bit processor lacks. The compiler turns /, %, shifts
 * and conversions into calls of these, so they work on the two halves.
 */
#define TWO_TO_32 4294967296.0

typedef long long int64;
typedef unsigned long long uint64;

typedef union {
    uint64 whole;
    struct { unsigned low, high; } half;
} wide;

static uint64 join(unsigned high, unsigned low)
{
    wide n;
    n.half.low = low;
    n.half.high = high;
    return n.whole;
}

/* Shifts */

uint64 __ashldi3(uint64 value, int count)
{
    wide n = {value};
    if (count >= 32)
        return join(n.half.low << (count - 32), 0);
    if (count == 0)
        return value;
    return join(n.half.high << count | n.half.low >> (32 - count), n.half.low << count);
}

uint64 __lshrdi3(uint64 value, int count)
{
    wide n = {value};
    if (count >= 32)
        return join(0, n.half.high >> (count - 32));
    if (count == 0)
        return value;
    return join(n.half.high >> count, n.half.low >> count | n.half.high << (32 - count));
}

int64 __ashrdi3(int64 value, int count)
{
    return value < 0 ? ~__lshrdi3(~value, count) : __lshrdi3(value, count);
}

/* Division */

/* Long division in digits of 16 bits, each step of which fits the processor's own divide. */
static uint64 divide_by_short(unsigned high, unsigned low, unsigned divisor, uint64 *remainder)
{
    unsigned middle = high % divisor << 16 | low >> 16;
    unsigned last = middle % divisor << 16 | (low & 0xffff);
    *remainder = last % divisor;
    return join(high / divisor, middle / divisor << 16 | last / divisor);
}

/* Long division in binary: the dividend moves out at the top as the quotient comes in below. */
static uint64 divide_by_bits(uint64 bits, uint64 divisor, uint64 *remainder)
{
    uint64 rest = 0;
    for (int step = 0; step < 64; step++) {
        rest += rest + ((int64)bits < 0);
        bits += bits;
        if (rest >= divisor) {
            rest -= divisor;
            bits++;
        }
    }
    *remainder = rest;
    return bits;
}

static uint64 divide(uint64 dividend, uint64 divisor, uint64 *remainder)
{
    wide n = {dividend}, d = {divisor};
    if (n.half.high == 0 && d.half.high == 0) {
        *remainder = n.half.low % d.half.low;
        return n.half.low / d.half.low;
    }
    if (divisor <= 0xffff)
        return divide_by_short(n.half.high, n.half.low, d.half.low, remainder);
    return divide_by_bits(dividend, divisor, remainder);
}

static uint64 magnitude(int64 n)
{
    return n < 0 ? -(uint64)n : (uint64)n;
}

uint64 __udivdi3(uint64 dividend, uint64 divisor)
{
    uint64 remainder;
    return divide(dividend, divisor, &remainder);
}

uint64 __umoddi3(uint64 dividend, uint64 divisor)
{
    uint64 remainder;
    divide(dividend, divisor, &remainder);
    return remainder;
}

int64 __divdi3(int64 dividend, int64 divisor)
{
    uint64 quotient = __udivdi3(magnitude(dividend), magnitude(divisor));
    return (dividend < 0) != (divisor < 0) ? -quotient : quotient;
}

int64 __moddi3(int64 dividend, int64 divisor)
{
    uint64 remainder = __umoddi3(magnitude(dividend), magnitude(divisor));
    return dividend < 0 ? -remainder : remainder;
}

/* To floating point. Both halves convert exactly, so only their sum is rounded. */

double __floatundidf(uint64 value)
{
    wide n = {value};
    return n.half.high * TWO_TO_32 + n.half.low;
}

double __floatdidf(int64 value)
{
    wide n = {value};
    return (int)n.half.high * TWO_TO_32 + n.half.low;
}

/* Going through double could round twice, so bits that double would drop are folded into one. */
float __floatundisf(uint64 value)
{
    if (value >= 0x20000000000000 && (value & 0x7ff))
        value = (value & ~0x7ffULL) | 0x800;
    return __floatundidf(value);
}

float __floatdisf(int64 value)
{
    float size = __floatundisf(magnitude(value));
    return value < 0 ? -size : size;
}

/* From floating point */

static uint64 whole_part(double size)
{
    unsigned high = size * (1 / TWO_TO_32);
    return join(high, size - high * TWO_TO_32);
}

int64 __fixdfdi(double x) { return x < 0 ? -whole_part(-x) : whole_part(x); }
int64 __fixsfdi(float x) { return __fixdfdi(x); }
uint64 __fixunsdfdi(double x) { return whole_part(x); }
uint64 __fixunssfdi(float x) { return whole_part(x); }
