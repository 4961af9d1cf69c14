/* Memory, conversions, sorting, random numbers and the end of a program. */
#ifndef _STDLIB_H
#define _STDLIB_H

#include <stddef.h>

#define EXIT_SUCCESS 0
#define EXIT_FAILURE 1
#define RAND_MAX 32767

typedef struct { int quot, rem; } div_t;
typedef struct { long quot, rem; } ldiv_t;
typedef struct { long long quot, rem; } lldiv_t;

void *malloc(size_t size);
void *calloc(size_t count, size_t size);
void *realloc(void *memory, size_t size);
void free(void *memory);

int atoi(const char *text);
long atol(const char *text);
long long atoll(const char *text);
double atof(const char *text);
long strtol(const char *text, char **end, int base);
long long strtoll(const char *text, char **end, int base);
unsigned long strtoul(const char *text, char **end, int base);
unsigned long long strtoull(const char *text, char **end, int base);
float strtof(const char *text, char **end);
double strtod(const char *text, char **end);
long double strtold(const char *text, char **end);

void qsort(void *items, size_t count, size_t size, int (*compare)(const void *, const void *));
void *bsearch(const void *key, const void *items, size_t count, size_t size,
              int (*compare)(const void *, const void *));

int mbtowc(wchar_t *result, const char *bytes, size_t size);
int wctomb(char *bytes, wchar_t c);
size_t mbstowcs(wchar_t *to, const char *from, size_t size);
size_t wcstombs(char *to, const wchar_t *from, size_t size);

int rand(void);
void srand(unsigned seed);

/* Turbo C's additions. min and max are functions, so that a program can still define its own. */
int random(int limit);
void randomize(void);
char *itoa(int value, char *buffer, int base);
char *ltoa(long value, char *buffer, int base);
char *ultoa(unsigned long value, char *buffer, int base);
char *gcvt(double value, int count, char *buffer);
char *ecvt(double value, int count, int *point, int *is_negative);
char *fcvt(double value, int count, int *point, int *is_negative);
#ifndef __cplusplus
#ifndef min
double min(double a, double b);
#endif
#ifndef max
double max(double a, double b);
#endif
#endif

int abs(int n);
long labs(long n);
long long llabs(long long n);
div_t div(int dividend, int divisor);
ldiv_t ldiv(long dividend, long divisor);
lldiv_t lldiv(long long dividend, long long divisor);

void exit(int status);
void _Exit(int status);
int atexit(void (*handler)(void));
void abort(void);
char *getenv(const char *name);
int system(const char *command);

/* From POSIX. */
void srand48(long seed);
double drand48(void);
long lrand48(void);
#define srandom srand48
#define _exit _Exit

/* From Windows. */
#define _MAX_PATH 260
#define _TRUNCATE ((size_t)-1)
#define _countof(array) (sizeof(array) / sizeof *(array))
#define __min(a, b) ((a) < (b) ? (a) : (b))
#define __max(a, b) ((a) > (b) ? (a) : (b))
#define _itoa itoa
#define _ltoa ltoa
#define _ultoa ultoa
#define _gcvt gcvt
#define _sleep delay
void delay(unsigned milliseconds);
errno_t _itoa_s(int value, char *buffer, size_t size, int base);
errno_t _ultoa_s(unsigned long value, char *buffer, size_t size, int base);
errno_t _gcvt_s(char *buffer, size_t size, double value, int count);
#define _ltoa_s _itoa_s

#ifdef __cplusplus
/* POSIX's takes no limit. */
inline long random() { return lrand48(); }
template <class Array> errno_t _itoa_s(int value, Array &buffer, int base)
{
    return _itoa_s(value, buffer, sizeof buffer, base);
}
#endif

#endif
