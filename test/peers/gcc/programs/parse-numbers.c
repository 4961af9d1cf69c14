/* strtod and strtol: the value, how much was read, and range errors. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

int main(void)
{
    static const char *reals[] = {
        "0", "-0", "  +1.5x", ".5", "5.", ".", "-", "", "1e", "1e+", "1E-2", "0.1", "1e23", "1.2.3",
        "9007199254740993", "9007199254740993.00000000000000000000001", "9007199254740995",
        "1.7976931348623158e308", "1.7976931348623159e308", "2.2250738585072014e-308", "4.9e-324",
        "2.4703282292062327e-324", "2.4703282292062328e-324", "1e-999", "1e99999999999", "0e999",
        "0x1.8p1", "0X.8", "0x", "0x1p", "0x1.00000000000008000001p0", "0x1p-1074", "inf",
        "-INFINITY", "infinit", "nan", "nan()x", "1.00000005960464477539062500001", "3.5e38",
        "000000.00000001234e8",
    };
    static const char *integers[] = {
        "0", " \t-17 ", "+077", "0x1F", "0x", "089", "zz", "- 1", "101", "9223372036854775807",
        "9223372036854775808", "-9223372036854775808", "-9223372036854775809",
        "18446744073709551615", "18446744073709551616", "-1",
    };
    static const int bases[] = {0, 2, 10, 16, 36};
    char *end;
    for (unsigned i = 0; i < sizeof reals / sizeof *reals; i++) {
        errno = 0;
        double x = strtod(reals[i], &end);
        printf("%s: %a %td %d", reals[i], x, end - reals[i], errno == ERANGE);
        printf(" %a\n", strtof(reals[i], NULL));
    }
    for (unsigned i = 0; i < sizeof integers / sizeof *integers; i++)
        for (const int *base = bases; base < bases + 5; base++) {
            errno = 0;
            long long n = strtoll(integers[i], &end, *base);
            printf("%s: %lld %td %d", integers[i], n, end - integers[i], errno == ERANGE);
            errno = 0;
            unsigned long long u = strtoull(integers[i], NULL, *base);
            printf(" %llu %d\n", u, errno == ERANGE);
        }
    printf("%d %ld %lld %g\n", atoi(" 12a"), atol("-7"), atoll("123456789012"), atof("2.5e1"));
    return 0;
}
