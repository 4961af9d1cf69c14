/* Loops and jumps, with values that must survive a jump backwards. */
#include <stdio.h>

static int into_a_loop(int start)
{
    int i = start, sum = 0;
    if (start % 2)
        goto middle;
    while (i < 10) {
        sum += 100;
    middle:
        sum += i++;
    }
    return sum;
}

static int loop_of_gotos(int n)
{
    int kept = n * 7, total = 0;
again:
    total += kept;
    {
        int scratch = total * 3, more = scratch + n;
        total = more % 1000;
    }
    int later = n * 2;
    total += later;
    if (--n > 0)
        goto again;
    return total;
}

static int carried(void)
{
    int previous, total = 0;
    for (int i = 0; i < 5; i++) {
        int square = i * i;
        total += square;
        if (i > 0)
            total += previous * 10;
        previous = square + 1;
        int unrelated = total ^ 5;
        total += unrelated & 1;
    }
    return total;
}

int main(void)
{
    printf("%d %d %d %d\n", into_a_loop(4), into_a_loop(7), loop_of_gotos(6), carried());
    int i = 0, j;
    do {
        if (i % 2)
            continue;
        printf("%d ", i);
    } while (++i < 7);
    do
        putchar('x');
    while (0);
    for (i = 0, j = 10; i < j; i += 2, j--)
        ;
    while (i--)
        if (i > 5)
            if (i % 2)
                putchar('o');
            else
                putchar('e');
    for (i = 2;; i++)
        for (j = 2; j < i; j++) {
            if (i * j == 91)
                goto found;
            if (j > 8)
                break;
        }
found:
    printf(" %d %d\n", i, j);
    for (unsigned char c = 250; c != 3; c++)
        printf("%d ", c);
    for (float x = 1; x; x /= 1e10f)
        printf("%g ", x);
    putchar('\n');
    return 3;
}
