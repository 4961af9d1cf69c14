/* Bit-fields: layout, sign, wrapping, promotion and initialisation. */
#include <stdio.h>
#include <string.h>

struct flags {
    unsigned low : 3;
    int middle : 5;
    _Bool on : 1;
    unsigned : 2;
    signed one : 1;
    unsigned straddles : 25;
    unsigned : 0;
    unsigned whole : 32;
    char after;
    int shares : 9;
};

struct small { unsigned char a : 4, b : 5; short c : 7; };
struct wide { unsigned long long a : 40; long long b : 20; };

static struct flags fixed = {5, -3, 1, -1, 0x1abcdef, 0xffffffff, 'x', -200};

static void show(struct flags f)
{
    printf("%d %d %d %d %d %u %d %d\n", f.low, f.middle, f.on, f.one, f.straddles, f.whole, f.after,
           f.shares);
}

static void dump(const void *object, int size)
{
    for (int i = 0; i < size; i++)
        printf("%02x", ((const unsigned char *)object)[i]);
    putchar('\n');
}

int main(void)
{
    int n = 9;
    struct flags f = {.middle = n, .low = n, .shares = -n}, *p = &f;
    show(fixed), show(f), dump(&fixed, sizeof fixed);
    printf("%d ", f.low = 15);
    printf("%d ", p->middle = 17);
    printf("%d ", f.low++);
    printf("%d ", --p->low);
    printf("%d ", p->middle -= 5);
    printf("%d ", f.on = 4);
    printf("%d ", f.straddles -= 1);
    printf("%d ", f.shares *= 2.5);
    printf("%d\n", f.middle <<= 1);
    f.after = -1, f.one = 1, f.whole--;
    show(f);
    printf("%d %d %d %d\n", f.low - 8 < 0, f.whole - 8 < 0, -f.straddles < 0, f.low / -2);

    struct small s;
    memset(&s, 0, sizeof s);
    s.a = 255, s.b = 17, s.c = -2;
    dump(&s, sizeof s);
    struct wide w = {0xfedcba9876, -5};
    w.a += 0x200000000, w.b *= 100000;
    printf("%llx %lld %d\n", (unsigned long long)w.a, (long long)w.b, (int)sizeof w);
    return 0;
}
