/* Sine, cosine and tangent: take away whole quarter turns, then sum a Taylor series. */
#include <math.h>

#include "binary64.h"
#include "pair.h"

/* pi/2 in three parts. The first two have 33 bits, so their multiples up to 2^20 are exact. */
#define HALF_PI_HEAD 0x1.921fb544p+0
#define HALF_PI_MIDDLE 0x1.0b4611a6p-34
#define HALF_PI_TAIL 0x1.3198a2e037073p-69
#define LARGE_ANGLE 0x1p20

#define TINY_ANGLE 0x1p-27 /* Below this, x^3 is lost beside x. */
#define WINDOW_WORDS 6

/* The bits of 2/pi after the point, as many as the largest double needs. */
static const unsigned two_over_pi[] = {
    0xa2f9836e, 0x4e441529, 0xfc2757d1, 0xf534ddc0, 0xdb629599, 0x3c439041, 0xfe5163ab, 0xdebbc561,
    0xb7246e3a, 0x424dd2e0, 0x06492eea, 0x09d1921c, 0xfe1deb1c, 0xb129a73e, 0xe88235f5, 0x2ebb4484,
    0xe99c7026, 0xb45f7e41, 0x3991d639, 0x835339f4, 0x9c845f8b, 0xbdf9283b, 0x1ff897ff, 0xde05980f,
    0xef2f118b, 0x5a0a6d1f, 0x6d367ecf, 0x27cb09b7, 0x4f463f66, 0x9e5fea2d, 0x7527bac7, 0xebe5f17b,
    0x3d0739f7, 0x8a5292ea, 0x6bfb5fb1, 0x1f8d5d08, 0x56033046, 0xfc7b6bab,
};

/* 32 bits of 2/pi, from place `first` after the point. Places before the point are negative. */
static unsigned long long bits_from(int first)
{
    if (first < 0)
        return first <= -32 ? 0 : two_over_pi[0] >> -first;
    const unsigned *words = two_over_pi + first / 32;
    return (unsigned)(((unsigned long long)words[0] << 32 | words[1]) >> (32 - first % 32));
}

/*
 * Multiplies x by 2/pi in fixed point, with two bits before the point. The early bits of 2/pi add
 * only whole turns and the late ones too little to matter, so a window of them is enough.
 */
static int reduce_large(double x, pair *rest)
{
    int exponent;
    unsigned long long m = __significand(x, &exponent), carry = 0;
    unsigned product[WINDOW_WORDS];
    for (int i = WINDOW_WORDS - 1; i >= 0; i--) {
        unsigned long long word = bits_from(exponent - 2 + 32 * i);
        unsigned long long low = word * (unsigned)m + (unsigned)carry;
        product[i] = low;
        carry = (carry >> 32) + (low >> 32) + word * (m >> 32);
    }
    unsigned quarters = (product[0] + (1u << 29)) >> 30;
    double weight = 0x1p-30;
    pair fraction = PAIR((int)(product[0] - (quarters << 30)) * weight);
    for (int i = 1; i < WINDOW_WORDS; i++) {
        weight *= 0x1p-32;
        fraction = __pair_add(fraction, PAIR(product[i] * weight));
    }
    *rest = __pair_multiply(fraction, HALF_PI);
    return quarters;
}

/* Splits an angle x >= 0 into a count of quarter turns and a rest of at most pi/4 either way. */
static int reduce(double x, pair *rest)
{
    if (x >= LARGE_ANGLE)
        return reduce_large(x, rest);
    double quarters = NEAREST(x * M_2_PI);
    pair near = __exact_sum(x - quarters * HALF_PI_HEAD, -quarters * HALF_PI_MIDDLE);
    near.low -= quarters * HALF_PI_TAIL;
    *rest = ORDERED_SUM(near.high, near.low);
    return quarters;
}

static pair small_sine(pair x)
{
    static const double taylor[] = {
        -1 / 6.0, 1 / 120.0, -1 / 5040.0, 1 / 362880.0, -1 / 39916800.0, 1 / 6227020800.0,
        -1 / 1307674368000.0, 1 / 355687428096000.0,
    };
    double square = x.high * x.high;
    double rest = x.high * square * POLYNOMIAL(square, taylor) + x.low * (1 - square * 0.5);
    return ORDERED_SUM(x.high, rest);
}

static pair small_cosine(pair x)
{
    static const double taylor[] = {
        1 / 24.0, -1 / 720.0, 1 / 40320.0, -1 / 3628800.0, 1 / 479001600.0, -1 / 87178291200.0,
        1 / 20922789888000.0,
    };
    double square = x.high * x.high;
    double start = 1 - square * 0.5, lost = 1 - start - square * 0.5;
    double rest = lost + square * square * POLYNOMIAL(square, taylor) - x.high * x.low;
    return ORDERED_SUM(start, rest);
}

static double sine_of(int quarters, pair rest)
{
    double size = (quarters & 1 ? small_cosine(rest) : small_sine(rest)).high;
    return quarters & 2 ? -size : size;
}

static double no_angle(double x)
{
    return x != x ? x : __domain_error();
}

double sin(double x)
{
    pair rest;
    double size = __builtin_fabs(x);
    if (size < TINY_ANGLE)
        return x;
    if (!(size < HUGE_VAL))
        return no_angle(x);
    int quarters = reduce(size, &rest);
    return sine_of(x < 0 ? quarters + 2 : quarters, rest);
}

double cos(double x)
{
    pair rest;
    double size = __builtin_fabs(x);
    if (!(size < HUGE_VAL))
        return no_angle(x);
    int quarters = reduce(size, &rest);
    return sine_of(quarters + 1, rest);
}

double tan(double x)
{
    pair rest;
    double size = __builtin_fabs(x);
    if (size < TINY_ANGLE)
        return x;
    if (!(size < HUGE_VAL))
        return no_angle(x);
    int quarters = reduce(size, &rest);
    pair sine = small_sine(rest), cosine = small_cosine(rest);
    int is_odd = quarters & 1;
    pair ratio = is_odd ? __pair_divide(cosine, sine) : __pair_divide(sine, cosine);
    return is_odd == (x < 0) ? ratio.high : -ratio.high;
}
