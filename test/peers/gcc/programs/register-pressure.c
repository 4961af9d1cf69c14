/* More live values than registers: many variables across calls, and very deep expressions. */
#include <stdio.h>

#define EACH(X) X(0) X(1) X(2) X(3) X(4) X(5) X(6) X(7) X(8) X(9) X(10) X(11) X(12) X(13) X(14) \
    X(15) X(16) X(17) X(18) X(19) X(20) X(21) X(22) X(23) X(24) X(25) X(26) X(27) X(28) X(29)
#define DECLARE(n) int i##n = seed + n; double d##n = seed * 0.5 - n; long long w##n = seed << n;
#define STIR(n) i##n += last; d##n += i##n % 7; w##n += w##n / 3 + i##n; last = churn(i##n);
#define PRINT(n) printf("%d %g %lld\n", i##n, d##n, w##n);

/* Every left operand is computed and then has to wait for the whole of the right. */
#define NEST1(f, x) (f(at[1] * at[2]) - (f(at[3] + at[0]) + (x)))
#define NEST4(f, x) NEST1(f, NEST1(f, NEST1(f, NEST1(f, x))))
#define NEST16(f, x) NEST4(f, NEST4(f, NEST4(f, NEST4(f, (x) * 3))))
#define TREE1(x) ((x) * at[0] - (at[1] + (x)))
#define TREE6(x) TREE1(TREE1(TREE1(TREE1(TREE1(TREE1(x))))))
#define DEEP(type, ...)                                                          \
    do {                                                                         \
        type at[] = {__VA_ARGS__};                                               \
        printf("%.17g ", (double)NEST16(+, at[0]));                              \
        printf("%.17g ", (double)NEST16(churn, at[1] > 0 ? churn(at[2]) : 1));   \
        printf("%.17g ", (double)NEST16(-, at[1] && at[2] / at[3]));             \
        printf("%.17g\n", (double)TREE6(at[2]));                                 \
    } while (0)

static int churn(int n)
{
    double a = n * 0.25, b = a * a, c = b - a;
    return (n * 31 + (c > 100)) % 1009;
}

static void crowded(int seed, int depth)
{
    int last = 1;
    EACH(DECLARE)
    for (int round = 0; round < 3; round++) {
        EACH(STIR)
        if (depth > 0 && round == 1)
            crowded(seed - 1, depth - 1);
    }
    EACH(PRINT)
}

int main(void)
{
    crowded(3, 1);
    DEEP(int, 3, 5, 7, 2);
    DEEP(long long, 30, 50000, 7000, 11);
    DEEP(float, 0.3f, 1.5f, 7.1f, 2);
    DEEP(double, 0.3, 1.5, 7.1, 2);
    return 0;
}
