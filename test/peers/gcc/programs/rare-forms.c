/* Valid C99 that is seldom written. */
#include <stdio.h>
#include <stdlib.h>

typedef int open_array[];
struct row { int at[3]; };
union overlay { short whole; struct { unsigned low : 4, high : 12; } parts; };

open_array two = {1, 2}, three = {1, 2, 3};
static union overlay redesignated = {.whole = 0x1234, .parts.high = 1};

inline int square(int n) { return n * n; }
extern int square(int);

static struct row make_row(void) { return (struct row){{1, 2, 3}}; }

static int keeps_its_shape(int n, int m[n][n + 1])
{
    n = 9;
    return sizeof *m + m[1][1];
}

int main(void)
{
    int n = 3, i = 1, \u00e9t\u00e9 = 4;
    printf("%zu %zu %x %d\n", sizeof two, sizeof three, redesignated.whole, square(\u00e9t\u00e9));
    printf("%d %zu\n", make_row().at[i], sizeof make_row().at);
    printf("%d\n", keeps_its_shape(2, (int[2][3]){{1}, {2, 3}}));

    int (*rows)[n] = malloc(sizeof(int[4][n]));
    printf("%zu ", sizeof rows[i++]); /* Evaluated, because the row's length is variable. */
    printf("%d\n", i);
    free(rows);

    if (sizeof(enum { LOCAL = 3 }))
        printf("%d ", LOCAL);
    enum { LOCAL = 5 };
    struct row;
    struct holder { struct row *inner; } holder;
    struct row { char only; } row = {7};
    holder.inner = &row;
    printf("%d %d\n", LOCAL, holder.inner->only);

    volatile struct { long long wide; unsigned narrow : 3; } device = {2, 3};
    device.wide += n;
    device.narrow += 6;
    char names[][3] = {[1] = "ab", [1][0] = 'z'};
    printf("%lld %d %s\n", device.wide, device.narrow, names[1]);
    return 0;
}
