/* Conditional inclusion, the other directives, and odd corners of spelling. */
#define HEADER <stdio.h>
#include HEADER
#include <iso646.h>
#include <limits.h>
#
#pragma unknown_to_anyone
_Pragma("also unknown")

#define LEVEL 3
#define ABOVE(a, b) ((a) > (b))
%:define SQUARE(x) ((x) * (x))

int main(void)
<%
#if LEVEL == 1
    puts("one");
#elif LEVEL == 3 && defined LEVEL && !defined(ABSENT) && ABSENT == 0
    puts("three");
#elif 1 / 0
    puts("never evaluated");
#else
#error not reached
#endif
#if 0
#nonsense here is skipped
#if 1
    puts("nested");
#else
    puts("nested else");
#endif
#else
    puts("outer else");
#endif
#if -1 > 0u
    puts("unsigned wins");
#endif
#if 0x7fffffff + 1 > 0 && (1 << 40) > 0 && 0xffffffff > -1 && -7 / 2 == -3 && -7 % 2 == -1
    puts("64 bits");
#endif
#if (1 || 1 / 0) && !(0 && 1 / 0) && (1 ? 2 : 1 / 0) == 2 && (1 ? -1 : 0u) > 0
    puts("short circuits");
#endif
#if 'A' == 65 && '\n' == 10 && ABOVE(LEVEL, 2) && ~0 == -1 && (6 ^ 3) == 5 && 010 == 8
    puts("operators");
#endif
#if UINT_MAX == 4294967295 && INT_MIN < 0 && LLONG_MAX > UINT_MAX && __STDC__
    puts("limits");
#endif
#ifndef LEVEL
    puts("undefined");
#endif
    int table<:3:> = <%1, 2, 3%>;
    printf("%d %d\n", SQUARE(table<:2:>), not (table[0] and table[1]) or (5 xor 5));
    pri\
ntf("spli\
ced %d\n", __LINE__ > 0); // a comment that goes on \
    puts("commented out");
    printf("%d %s\n", __LINE__, __func__);
    printf("%ld %d\n", __STDC_VERSION__, (int)(sizeof __DATE__ + sizeof __TIME__));
    printf("%d %s\n", 6 /* // */ / 2, "/* kept */ // too");
#line 500 "renamed.c"
    printf("%s:%d\n", __FILE__, __LINE__);
    return 0;
%>
