/* push_macro and pop_macro, __has_include and __COUNTER__. */
#include <stdio.h>

#define SIZE 1
#pragma push_macro("SIZE")
#undef SIZE
#define SIZE 2
#pragma push_macro("SIZE")
#pragma push_macro("FRESH")
#undef SIZE
#define SIZE(n) (n + 3)
#define FRESH
static const int innermost = SIZE(0);
#pragma pop_macro("FRESH")
_Pragma("pop_macro(\"SIZE\")")
static const int inner = SIZE;
#pragma pop_macro("SIZE")
#pragma pop_macro("SIZE")
#pragma GCC diagnostic ignored "-Wall"

int main(void)
{
    int first = __COUNTER__, second = __COUNTER__;
    printf("%d %d %d %d %d\n", innermost, inner, SIZE, first, second);
#ifdef FRESH
    puts("FRESH is still there");
#endif
#if defined __has_include && __has_include(<math.h>) && __has_include("stdio.h") && !__has_include(<no/such.h>)
    puts("found");
#endif
    return 0;
}
