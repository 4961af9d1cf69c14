/* sscanf on strings, then scanf and its kin on the lines of scanning.txt. */
#include <stdio.h>

static int a, b, c;
static char word[40], other[40];

static void report(int result)
{
    printf("%d: %d %d %d [%s] [%s]\n", result, a, b, c, word, other);
    a = b = c = -1;
    word[0] = other[0] = '\0';
}

int main(void)
{
    report(sscanf("12 -34 +56", "%d%d%d", &a, &b, &c));
    report(sscanf("0x1f 017 19", "%i %i %i", &a, &b, &c));
    report(sscanf("ff 17 -1", "%x %o %u", &a, &b, &c));
    report(sscanf("1234567", "%2d%*1d%3d%n", &a, &b, &c));
    report(sscanf("(3 ,4)", "(%d ,%d)", &a, &b));
    report(sscanf("3;4", "%d,%d", &a, &b));
    report(sscanf("x", "%d", &a));
    report(sscanf("  ", "%d", &a));
    report(sscanf("5", "%d %d", &a, &b));
    report(sscanf("50 % 7", "%d%%%d", &a, &b));
    report(sscanf("  longword rest", "%4s%s", word, other));
    report(sscanf("key-1=a]b c", "%[a-z-]%d=%[]ab]", word, &a, other));
    report(sscanf("one two,three", "%[^,],%3[^\n]", word, other));
    report(sscanf("abc", "%[0-9]", word));

    signed char tiny;
    short half;
    long long wide;
    float single;
    double twice;
    char letters[4] = "";
    a = sscanf("-5 300 123456789012 0.1 -2.5e3 xyz", "%hhd %hd %lld %f %4lf%*s%3c", &tiny, &half,
               &wide, &single, &twice, letters);
    printf("%d %d %d %lld %a %a [%s]\n", a, tiny, half, wide, single, twice, letters);

    report(scanf("%d %d %d", &a, &b, &c));
    printf("%d\n", getchar());
    report(fgets(word, 6, stdin) && fgets(other, sizeof other, stdin));
    report(scanf("%d", &a));
    ungetc('7', stdin);
    report(scanf("%d%s", &a, word));
    for (int i = 0; i < 3; i++) {
        a = fscanf(stdin, " %c %lg", letters, &twice);
        printf("%d %c %g\n", a, letters[0], twice);
    }
    return 0;
}
