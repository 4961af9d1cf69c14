/* Macro replacement: rescanning, # and ##, empty and variable arguments. */
#include <stdio.h>

#define QUOTE(...) #__VA_ARGS__
#define EXPANDED(...) QUOTE(__VA_ARGS__)
#define SHOW(...) puts(EXPANDED(__VA_ARGS__))
#define GLUE(a, b) a##b
#define LATE_GLUE(a, b) GLUE(a, b)
#define GLUE3(a, b, c) a##b##c
#define NOTHING
#define SEVEN 7
#define SELF (SELF + 1)
#define PING(x) [x PONG(x)]
#define PONG(x) <x PING(x)>
#define TWICE(x) x x
#define APPLY(f, x) f(x)
#define IDENTITY(x) x
#define ALIAS IDENTITY
#define OPEN (
#define NO_ARGUMENTS() 42
#define SPACED (x) - 1
#define FIFTH(a, b, c, d, e, ...) e
#define COUNT(...) FIFTH(__VA_ARGS__, 4, 3, 2, 1, 0)
#define REPORT(format, ...) printf("[" format "]\n", __VA_ARGS__)
#define COLOURS(X) X(red, 4) X(green, 2) X(blue, 1)
#define AS_ENUM(name, value) colour_##name = value,
#define AS_PRINT(name, value) printf(#name "=%d\n", colour_##name);
#define LONG_ONE(a, \
                 b) ((a) /* a comment
                  over two lines */ * (b))

enum { COLOURS(AS_ENUM) };

int main(void)
{
    SHOW(SELF);
    SHOW(PING(1));
    SHOW(TWICE(TWICE(SEVEN)));
    SHOW(APPLY(TWICE, a));
    SHOW(ALIAS(3) IDENTITY);
    SHOW(IDENTITY(IDENTITY)(5));
    SHOW(GLUE(SEVEN, SEVEN) LATE_GLUE(SEVEN, SEVEN) GLUE(SE, VEN));
    SHOW(GLUE3(1, , 3) GLUE3(, , x) GLUE3(, , )|GLUE(<, <=));
    SHOW(SPACED NO_ARGUMENTS() NO_ARGUMENTS);
    SHOW(IDENTITY((a, b)) IDENTITY(")") IDENTITY(','));
    puts(QUOTE(  spaces   shrink /* to */ one
               only  ));
    puts(QUOTE("quote\"d\n" '\'' '"' SEVEN));
    puts(QUOTE());
    puts(QUOTE(a,b , c));
    REPORT("%d %d %d", COUNT(a), COUNT(a, b), COUNT((a, b), c, d));
    COLOURS(AS_PRINT)
    printf("%d %g %d\n", GLUE(0x, 1f), GLUE(1., 5e1), LONG_ONE(3, 1 + 1));
    int n = 3;
    printf("%d %d\n", -IDENTITY(-n), 1 NOTHING + NOTHING + n);
    n GLUE(+, =) IDENTITY
        (4);
    printf("SEVEN %d\n", n);
#undef SEVEN
#define SEVEN 8
    SHOW(SEVEN);
    return 0;
}
