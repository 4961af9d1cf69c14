/* Variable arguments: promotion, alignment, copies, and lists handed on. */
#include <stdarg.h>
#include <stdio.h>

struct small { short a, b; };
struct large { double x; int rest[5]; };

static void show_list(const char *kinds, va_list list)
{
    for (; *kinds; kinds++)
        switch (*kinds) {
        case 'i': printf("%d ", va_arg(list, int)); break;
        case 'l': printf("%lld ", va_arg(list, long long)); break;
        case 'd': printf("%g ", va_arg(list, double)); break;
        case 's': printf("%s ", va_arg(list, char *)); break;
        case 'S': printf("%d ", va_arg(list, struct small).b); break;
        case 'L': printf("%d ", va_arg(list, struct large).rest[4]); break;
        }
    putchar('\n');
}

static void show(const char *kinds, ...)
{
    va_list list, copy;
    va_start(list, kinds);
    va_copy(copy, list);
    show_list(kinds, list);
    va_end(list);
    show_list(kinds, copy);
    va_end(copy);
}

static double after_many(int a, double b, long long c, float d, int e, int f, int g, int h, int i,
                         int count, ...)
{
    double sum = a + b + c + d + e + f + g + h + i;
    va_list list;
    for (int pass = 0; pass < 2; pass++) {
        va_start(list, count);
        for (int k = 0; k < count; k++)
            sum = sum * 2 + va_arg(list, double);
        va_end(list);
    }
    return sum;
}

static struct large gather(double x, ...)
{
    struct large result = {x};
    va_list list;
    va_start(list, x);
    for (int i = 0; i < 5; i++)
        result.rest[i] = *va_arg(list, int *);
    va_end(list);
    return result;
}

int main(void)
{
    int n = 6;
    struct small s = {1, 2};
    show("");
    show("iiid", (char)-1, (unsigned short)65535, (_Bool)9, 1.5f);
    show("lilidid", 1LL << 40, 2, -3LL, 4, 5.5, 6, 7.5);
    show("iiiiiild", 1, 2, 3, 4, 5, 6, 1LL << 33, 8.5);
    show("ddddddddddi", 1., 2., 3., 4., 5., 6., 7., 8., 9., 10., 11);
    show("SLsSdL", s, gather(1, &n, &n, &n, &n, &n), "text", s, 0.25, (struct large){.rest[4] = 9});
    printf("%g\n", after_many(1, 2, 3, 4, 5, 6, 7, 8, 9, 3, 0.5, 1.5f, 2.5));
    return 0;
}
