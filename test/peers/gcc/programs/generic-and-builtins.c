/* _Generic, _Static_assert, gcc's builtins and its smaller liberties. */
#include <stdio.h>

#define NAME_OF(x) _Generic((x), char: "char", int: "int", unsigned: "unsigned", float: "float", \
    long double: "long double", double: "double", char *: "text", const char *: "fixed text", \
    struct point: "point", default: "other")
#define HALF(x) _Generic((x), float: half_float, default: half_int)(x)

struct point { int x, y; };
_Static_assert(sizeof(struct point) == 8, "no " "padding");

static float half_float(float x) { return x / 2; }
static int half_int(int x) { return x / 2; }

int main(void)
{
    _Static_assert(0b101 == 5, "binary");
    const int fixed = 1;
    char letter = 'a', word[4];
    const char *quote = "";
    struct point p;
    int us$ = 0;
    printf("%s %s %s %s %s %s\n", NAME_OF(letter), NAME_OF('a'), NAME_OF(fixed), NAME_OF(1u), NAME_OF(1.f), NAME_OF(1.));
    printf("%s %s %s %s %s\n", NAME_OF(word), NAME_OF(quote), NAME_OF(p), NAME_OF(&p), NAME_OF(us$++));
    _Generic(1, int: us$, default: letter) += 4;
    printf("%g %d %d %s %s\n", HALF(5.f), HALF(5), us$, __FUNCTION__, __PRETTY_FUNCTION__);

    for (unsigned n = 1; n < 4000000000u / 37; n *= 37) {
        unsigned long long wide = (unsigned long long)n << 20;
        printf("%d %d %d %d %d ", __builtin_popcount(-n), __builtin_clz(n), __builtin_ctz(n * 8), __builtin_ffs(n * 2), __builtin_parity(n));
        printf("%d %d %d ", __builtin_popcountll(wide), __builtin_clzll(wide), __builtin_ctzll(wide));
        printf("%x %x %llx\n", __builtin_bswap16(n), __builtin_bswap32(n), (unsigned long long)__builtin_bswap64(wide));
    }
    if (__builtin_expect(us$ != 4, 0))
        __builtin_unreachable();
    __builtin_memcpy(word, "abc", 4);
    __builtin_printf("%d %d %d %d ", (int)__builtin_strlen(word), __builtin_abs(-3), __builtin_constant_p(3 * 4), __builtin_constant_p(us$));
    printf("%d %d ", __builtin_types_compatible_p(__typeof__(fixed), int), __builtin_types_compatible_p(char *, const char *));
    printf("%s %d\n", __builtin_choose_expr(sizeof p > 4, "large", 0), (int)__alignof__(p));
    return 0;
}
