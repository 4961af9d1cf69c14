/* The float forms of math.h. Nearly all work in double and round the result. */
#include <math.h>

float fabsf(float x) { return __builtin_fabsf(x); }
float sqrtf(float x) { return x < 0 ? sqrt(x) : __builtin_sqrtf(x); }

float sinf(float x) { return sin(x); }
float cosf(float x) { return cos(x); }
float tanf(float x) { return tan(x); }
float asinf(float x) { return asin(x); }
float acosf(float x) { return acos(x); }
float atanf(float x) { return atan(x); }
float sinhf(float x) { return sinh(x); }
float coshf(float x) { return cosh(x); }
float tanhf(float x) { return tanh(x); }
float asinhf(float x) { return asinh(x); }
float acoshf(float x) { return acosh(x); }
float atanhf(float x) { return atanh(x); }
float expf(float x) { return exp(x); }
float exp2f(float x) { return exp2(x); }
float expm1f(float x) { return expm1(x); }
float logf(float x) { return log(x); }
float log2f(float x) { return log2(x); }
float log10f(float x) { return log10(x); }
float log1pf(float x) { return log1p(x); }
float logbf(float x) { return logb(x); }
float cbrtf(float x) { return cbrt(x); }
float floorf(float x) { return floor(x); }
float ceilf(float x) { return ceil(x); }
float truncf(float x) { return trunc(x); }
float rintf(float x) { return rint(x); }
float nearbyintf(float x) { return nearbyint(x); }

float atan2f(float y, float x) { return atan2(y, x); }
float powf(float x, float y) { return pow(x, y); }
float hypotf(float x, float y) { return hypot(x, y); }
float fmodf(float x, float y) { return fmod(x, y); }
float remainderf(float x, float y) { return remainder(x, y); }
float copysignf(float x, float y) { return copysign(x, y); }
float fdimf(float x, float y) { return fdim(x, y); }
float fmaxf(float x, float y) { return fmax(x, y); }
float fminf(float x, float y) { return fmin(x, y); }

long lroundf(float x) { return lround(x); }
long lrintf(float x) { return lrint(x); }
long long llroundf(float x) { return llround(x); }
long long llrintf(float x) { return llrint(x); }
int ilogbf(float x) { return ilogb(x); }
float frexpf(float x, int *exponent) { return frexp(x, exponent); }
float ldexpf(float x, int exponent) { return scalbn(x, exponent); }
float scalbnf(float x, int exponent) { return scalbn(x, exponent); }
float remquof(float x, float y, int *quotient) { return remquo(x, y, quotient); }
float nanf(const char *tag) { return NAN; }

/* In double, adding a half to a float never rounds up to the next whole number. */
float roundf(float x)
{
    return trunc(x + copysign(0.5, x));
}

float modff(float x, float *whole)
{
    double wide_whole;
    double fraction = modf(x, &wide_whole);
    *whole = wide_whole;
    return fraction;
}

float nextafterf(float x, float y)
{
    union { float value; unsigned bits; } parts = {x};
    if (x == y || x != x || y != y)
        return x == y ? y : NAN;
    if (x == 0)
        return copysign(0x1p-149, y);
    parts.bits += (x < y) == (x > 0) ? 1 : -1;
    return parts.value;
}
