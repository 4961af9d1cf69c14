/* Compound assignment, increments and sequencing. Each left side is evaluated once. */
#include <stdio.h>

static int calls;
static int table[4] = {10, 20, 30, 40};

static int *counted(int index)
{
    calls++;
    return &table[index];
}

static int traced(int value)
{
    printf("<%d>", value);
    return value;
}

#define STEP(change) printf(" %.17g", (double)(change))
#define EXERCISE(type, v)                                                                  \
    v = 100, STEP(v += 27), STEP(v -= 3.75), STEP(v /= 2.5), STEP(v *= 2), STEP(v++),      \
    STEP(--v), STEP(v--), STEP(++v), STEP(v /= 3LL), STEP(v = v + 1), puts(" " #type)
#define IN_BOTH_PLACES(type)               \
    do {                                   \
        type local, stored[1];             \
        EXERCISE(type, local);             \
        EXERCISE(type, stored[0]);         \
    } while (0)

int main(void)
{
    IN_BOTH_PLACES(char);
    IN_BOTH_PLACES(unsigned short);
    IN_BOTH_PLACES(int);
    IN_BOTH_PLACES(unsigned long long);
    IN_BOTH_PLACES(float);
    IN_BOTH_PLACES(double);
    IN_BOTH_PLACES(_Bool);

    unsigned char byte = 255;
    signed char small = 127;
    STEP(byte++), STEP(byte), STEP(--byte), STEP(++small), STEP(small >>= 2), STEP(byte <<= 4);
    STEP(byte /= -1), STEP(small %= 5u), STEP(byte ^= -1), STEP(small |= 0x180), STEP(byte &= 60);
    int n = -8;
    STEP(n /= 2u), STEP(n = byte = 1000), STEP(n >>= 2LL);

    *counted(0) += 5, (*counted(1))++, --*counted(2), *counted(3) <<= 2;
    int *p = table;
    *p++ *= 2;
    *++p -= 1;
    printf("\n%d: %d %d %d %d\n", calls, table[0], table[1], table[2], table[3]);

    n = traced(0) && traced(1);
    n += traced(2) || traced(3);
    n += (traced(4) && traced(0)) || (traced(5) ? traced(6) : traced(7));
    n += (traced(8), traced(9));
    n ? (void)traced(10) : (void)traced(11);
    n += sizeof(traced(12)) + sizeof n++;
    int a = 1, b = 2, c = 3;
    a += b *= c -= 5;
    printf(" %d %d %d %d\n", n, a, b, c);
    a = b++;
    b = (c = a, a = 9, c + 1);
    c = a-- - --b;
    a = b - a;
    printf("%d %d %d %d\n", a, b, c, 1 + 2 * 3 << 1 > 5 == 1 & 3 ^ 4 | 8 && 1 ? 0 ? 1 : 2 : 3);
    return 0;
}
