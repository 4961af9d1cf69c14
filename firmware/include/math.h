/* Mathematics. The Bessel functions are left out, so that y0 and y1 can name coordinates. */
#ifndef _MATH_H
#define _MATH_H

#define M_E 2.718281828459045
#define M_LOG2E 1.4426950408889634
#define M_LOG10E 0.4342944819032518
#define M_LN2 0.6931471805599453
#define M_LN10 2.302585092994046
#define M_PI 3.141592653589793
#define M_PI_2 1.5707963267948966
#define M_PI_4 0.7853981633974483
#define M_1_PI 0.3183098861837907
#define M_2_PI 0.6366197723675814
#define M_2_SQRTPI 1.1283791670955126
#define M_SQRT2 1.4142135623730951
#define M_SQRT1_2 0.7071067811865476

#define HUGE_VAL __builtin_inf()
#define HUGE_VALF ((float)__builtin_inf())
#define INFINITY ((float)__builtin_inf())
#define NAN ((float)__builtin_nan(""))

typedef float float_t;
typedef double double_t;

#define FP_NAN 0
#define FP_INFINITE 1
#define FP_ZERO 2
#define FP_SUBNORMAL 3
#define FP_NORMAL 4
#define FP_ILOGB0 (-2147483647 - 1)
#define FP_ILOGBNAN 2147483647

int __classify(double x, double least_normal);
int __sign_bit(double x);
#define fpclassify(x) __classify(x, sizeof(x) == sizeof(float) ? 0x1p-126 : 0x1p-1022)
#define isnan(x) (__classify(x, 0) == FP_NAN)
#define isinf(x) (__classify(x, 0) == FP_INFINITE)
#define isfinite(x) (__classify(x, 0) > FP_INFINITE)
#define isnormal(x) (fpclassify(x) == FP_NORMAL)
#define signbit(x) __sign_bit(x)

double sin(double x); float sinf(float x);
double cos(double x); float cosf(float x);
double tan(double x); float tanf(float x);
double asin(double x); float asinf(float x);
double acos(double x); float acosf(float x);
double atan(double x); float atanf(float x);
double sinh(double x); float sinhf(float x);
double cosh(double x); float coshf(float x);
double tanh(double x); float tanhf(float x);
double asinh(double x); float asinhf(float x);
double acosh(double x); float acoshf(float x);
double atanh(double x); float atanhf(float x);
double exp(double x); float expf(float x);
double exp2(double x); float exp2f(float x);
double expm1(double x); float expm1f(float x);
double log(double x); float logf(float x);
double log2(double x); float log2f(float x);
double log10(double x); float log10f(float x);
double log1p(double x); float log1pf(float x);
double logb(double x); float logbf(float x);
double sqrt(double x); float sqrtf(float x);
double cbrt(double x); float cbrtf(float x);
double fabs(double x); float fabsf(float x);
double floor(double x); float floorf(float x);
double ceil(double x); float ceilf(float x);
double trunc(double x); float truncf(float x);
double round(double x); float roundf(float x);
double rint(double x); float rintf(float x);
double nearbyint(double x); float nearbyintf(float x);
double atan2(double y, double x); float atan2f(float y, float x);
double pow(double x, double y); float powf(float x, float y);
double hypot(double x, double y); float hypotf(float x, float y);
double fmod(double x, double y); float fmodf(float x, float y);
double remainder(double x, double y); float remainderf(float x, float y);
double copysign(double x, double y); float copysignf(float x, float y);
double nextafter(double x, double y); float nextafterf(float x, float y);
double fdim(double x, double y); float fdimf(float x, float y);
double fmax(double x, double y); float fmaxf(float x, float y);
double fmin(double x, double y); float fminf(float x, float y);
long lround(double x); long lroundf(float x);
long lrint(double x); long lrintf(float x);
long long llround(double x); long long llroundf(float x);
long long llrint(double x); long long llrintf(float x);
int ilogb(double x); int ilogbf(float x);
double modf(double x, double *whole); float modff(float x, float *whole);
double frexp(double x, int *exponent); float frexpf(float x, int *exponent);
double ldexp(double x, int exponent); float ldexpf(float x, int exponent);
double scalbn(double x, int exponent); float scalbnf(float x, int exponent);
double remquo(double x, double y, int *quotient); float remquof(float x, float y, int *quotient);
double nan(const char *tag); float nanf(const char *tag);

/* A long double is a double. */
#define sinl(x) sin(x)
#define cosl(x) cos(x)
#define tanl(x) tan(x)
#define asinl(x) asin(x)
#define acosl(x) acos(x)
#define atanl(x) atan(x)
#define atan2l(x, y) atan2(x, y)
#define expl(x) exp(x)
#define logl(x) log(x)
#define log10l(x) log10(x)
#define powl(x, y) pow(x, y)
#define sqrtl(x) sqrt(x)
#define hypotl(x, y) hypot(x, y)
#define fabsl(x) fabs(x)
#define fmodl(x, y) fmod(x, y)
#define floorl(x) floor(x)
#define ceill(x) ceil(x)
#define roundl(x) round(x)
#define _hypot hypot

#endif
