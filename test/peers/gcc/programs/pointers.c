/* Pointer arithmetic, arrays of arrays, aliasing and compound literals. */
#include <stdint.h>
#include <stdio.h>

struct triple { char bytes[3]; };

static int global = 1;

static void swap(int *a, int *b) { int t = *a; *a = *b; *b = t; }
static void redirect(int **p, int *to) { *p = to; }
static int through_both(int *a, int *b) { *a = 5; *b += 2; return *a + global; }
static int trace(int m[][3]) { return m[0][0] + (*(m + 1))[1] + *(*(m + 2) + 2); }
static int own_parameter(int n) { int *p = &n; ++*p; return n; }

int main(void)
{
    int values[8] = {0, 10, 20, 30, 40, 50, 60, 70}, *p = values + 5, *end = (&values)[1];
    unsigned char small = 2;
    long long wide = -3;
    printf("%d %d %d %d %d\n", p[-2], *(p - small), p[wide], 1[p], *(2u + p));
    printf("%td %td %d %d\n", end - p, values - p, p < end, p >= end);
    p -= 4u, p += wide + 5;
    printf("%d ", *p--);
    printf("%d ", (*p)++);
    printf("%d\n", *p);
    for (int *low = values, *high = end - 1; low < high;)
        swap(low++, high--);
    redirect(&p, values + 1);
    printf("%d %d\n", *p, end[-1]);

    struct triple triples[5], *last = &triples[4];
    double cube[2][3][4];
    printf("%td %td %td\n", triples - last, (char *)last - (char *)triples, &cube[1][2] - cube[1]);
    printf("%zu %zu %zu %zu\n", sizeof cube, sizeof *cube, sizeof **cube, sizeof *&cube);
    printf("%d %d\n", trace((int[][3]){{1}, {0, 2}, {0, 0, 4}}), own_parameter(4));
    printf("%d\n", through_both(&global, &global));

    void *opaque = values, *none = 0;
    printf("%d %d %d %d\n", *(int *)(uintptr_t)opaque, !none, opaque == values, (_Bool)opaque);
    printf("%d\n", *(none ? 0 : p) + *(int *)(none ? none : p));
    for (int i = 0; i < 3; i++) {
        int *fresh = (int[2]){i};
        fresh[1] += 5;
        printf("%d ", fresh[0] + fresh[1] + ++(int){i});
    }
    const char *names[] = {"ant", "bee", "cat"}, **name = names;
    printf("%c", *++*++name);
    printf("%s %s\n", name[0], name[1] + 1);
    return 0;
}
