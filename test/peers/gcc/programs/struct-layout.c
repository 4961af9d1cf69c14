/* Sizes, offsets, unions and flexible array members. */
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>

struct padded { char a; double b; short c; long long d; char e; };
struct nested { char tag; struct { short x, y[3]; } points[2]; char tail[3]; };
union overlay { unsigned char bytes[9]; unsigned short halves[4]; float single; double twice; };
struct polygon { short count; int coordinates[]; };
struct tagged {
    enum { WHOLE, REAL } kind;
    union { int whole; double real; } as;
};

static double value_of(const struct tagged *t)
{
    return t->kind == WHOLE ? t->as.whole : t->as.real;
}

int main(void)
{
    char sized_by_offset[offsetof(struct padded, d)];
    printf("%zu %zu %zu %zu\n", sizeof(struct padded), offsetof(struct padded, b),
           sizeof sized_by_offset, offsetof(struct padded, e));
    printf("%zu %zu %zu\n", sizeof(struct nested), offsetof(struct nested, points[1].y[2]),
           sizeof(((struct nested *)0)->points));
    printf("%zu %zu\n", sizeof(union overlay), sizeof(struct polygon));

    union overlay u = {.twice = -1.5};
    printf("%x %x\n", u.halves[3], u.bytes[6]);
    u.single = 1;
    u.bytes[0] = 1;
    printf("%a\n", u.single);

    struct polygon *shape = malloc(sizeof *shape + 6 * sizeof shape->coordinates[0]);
    for (shape->count = 0; shape->count < 6; shape->count++)
        shape->coordinates[shape->count] = shape->count * 11;
    printf("%d %d\n", shape->count, shape->coordinates[5]);
    free(shape);

    struct tagged values[] = {{WHOLE, {3}}, {REAL, {.real = 0.25}}};
    printf("%g\n", value_of(values) + value_of(values + 1));

    struct nested n = {0};
    short *inner = &n.points[1].y[1];
    *inner = 77;
    struct nested *outer = (void *)((char *)inner - offsetof(struct nested, points[1].y[1]));
    printf("%d %d\n", outer == &n, (&outer->points[0])[1].y[1]);
    char before = 1;
    double aligned = 2;
    printf("%d %d\n", (int)((size_t)&aligned % 8), *&before);
    return 0;
}
