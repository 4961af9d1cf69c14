/* switch: dense, sparse, wide and nested, with cases in odd places. */
#include <limits.h>
#include <stdio.h>

static int dense(int n)
{
    int result = 0;
    switch (n) {
    case -2: result += 1;
    case -1: result += 2; break;
    default: result += 4;
    case 0: result += 8; break;
    case 1: case 2: case 4: return 16;
    case 5: { int local = n * 2; result = local; } break;
    case 3 + 3: result--;
    case 7:;
    }
    return result;
}

static int sparse(int n)
{
    switch (n) {
    case INT_MIN: return 1;
    case -5000: return 2;
    case 'a': return 3;
    case 2048: return 4;
    case 1 << 20: return 5;
    case INT_MAX: return 6;
    }
    return 0;
}

static int others(unsigned u, long long w, signed char c)
{
    int result = 0;
    switch (u) {
    case -1: result = 1; break;
    case 0x80000000: result = 2; break;
    case 0: result = 3;
    }
    switch (w) {
    case 0: result += 10; break;
    case 1LL << 32: result += 20; break;
    case -1: result += 30;
    }
    switch (c) {
    case 255: result += 100; break;
    case -1: result += 200;
    }
    return result;
}

static int unrolled(int count)
{
    int steps = 0;
    switch (count % 3)
        for (; count > 0; count -= 3) {
        case 0: steps += 100;
        case 2: steps += 10;
        case 1: steps += 1;
        }
    return steps;
}

int main(void)
{
    for (int n = -4; n < 10; n++)
        printf("%d/%d ", dense(n), n > 0 ? unrolled(n) : dense(INT_MIN - n));
    int probes[] = {INT_MIN, INT_MIN + 1, -5000, 97, 2047, 2048, 1 << 20, INT_MAX};
    for (int i = 0; i < 8; i++)
        printf("%d", sparse(probes[i]));
    printf("\n%d %d %d\n", others(-1, 0, -1), others(1u << 31, 1LL << 32, 1), others(0, ~0u, 0));
    for (int i = 0; i < 6; i++) {
        switch (i % 3) {
            int skipped;
        case 0:
            switch (i) { case 0: continue; default: break; }
            putchar('a');
            break;
        case 1:
            for (skipped = 0;; skipped++)
                if (skipped == 2)
                    break;
            if (i == 1) {
            case 2: putchar('b');
            } else
                putchar('c');
        }
        switch (i) {}
        switch (i) default: putchar('.');
    }
    putchar('\n');
    return 0;
}
