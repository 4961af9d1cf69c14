/* setjmp.h, signal.h and locale.h. */
#include <locale.h>
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>

static jmp_buf start;

static double descend(int depth, double weight)
{
    if (depth == 0)
        longjmp(start, weight > 4);
    double kept = weight * depth;
    return descend(depth - 1, weight + 1) + kept * depth;
}

static void attempt(int depth)
{
    volatile int tries = 0;
    int result = setjmp(start);
    printf("%d:%d ", tries, result);
    if (++tries < 3)
        descend(depth * tries, 0);
}

static void on_signal(int number) { printf("caught %d ", number == SIGINT); }

int main(void)
{
    /* These live in registers that the abandoned calls had taken over. */
    double scale = 0.5;
    for (int depth = 1; depth < 5; depth++, scale *= 3)
        attempt(depth);
    printf("%g\n", scale);

    printf("%d ", signal(SIGINT, on_signal) == SIG_DFL);
    printf("%d ", raise(SIGINT));
    signal(SIGTERM, SIG_IGN);
    printf("%d ", raise(SIGTERM));
    printf("%d ", signal(SIGTERM, SIG_DFL) == SIG_IGN);
    printf("%s ", setlocale(LC_ALL, "C"));
    puts(localeconv()->decimal_point);
    return 0;
}
