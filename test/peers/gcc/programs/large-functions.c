/* Frames, offsets and branches too large for one instruction's immediate. */
#include <stdio.h>

#define TIMES4(x) x x x x
#define TIMES1024(x) TIMES4(TIMES4(TIMES4(TIMES4(TIMES4(x)))))

struct sheet { char start; int cells[3000]; double far; long long farther; unsigned bits : 5; };

static struct sheet shared = {1, {[2999] = 2}, 3, 4, 5};
static int zeros[300000];

static struct sheet changed(struct sheet s, int a, int b, int c, int d, int e, int f, int g, int h)
{
    s.far += a + b + c + d + e + f + g + h;
    s.farther <<= 33;
    s.bits--;
    return s;
}

static int large_frame(int n)
{
    int before = n, *p = &before;
    short middle[40000];
    double after = n, *q = &after;
    for (int i = 0; i < 40000; i += 1111)
        middle[i] = i;
    middle[39999] = n ? large_frame(n - 1) : 0;
    return *p + *q + middle[39996] + middle[39999];
}

int main(void)
{
    unsigned x = 1;
    for (int i = 0; i < 4; i++) {
        if (i == 1)
            continue;
        if (i != 2) {
            TIMES1024(x = x * 5 + i;)
        } else {
            x ^= 0x12345800;
        }
    }
    struct sheet local = changed(shared, 1, 2, 3, 4, 5, 6, 7, 8), *p = &local;
    zeros[299999] += p->cells[2999];
    printf("%u %g %lld %d %g\n", x, p->far, p->farther, p->bits, shared.far);
    printf("%d %d %d\n", zeros[299999], zeros[512], large_frame(3));
    return 0;
}
