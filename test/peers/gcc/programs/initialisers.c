/* Initialisers: designators, left-out braces, strings and zero filling, static and automatic. */
#include <stdio.h>

struct point { int x, y; };
struct shape { char name[6]; struct point corners[2]; union { int id; char code[4]; } key; };

static void dump(const char *name, const void *object, int size)
{
    printf("%s:", name);
    for (int i = 0; i < size; i++)
        printf(" %x", ((const unsigned char *)object)[i]);
    putchar('\n');
}

static void show(const struct shape *s, int count)
{
    for (; count > 0; count--, s++)
        printf("%.6s %d %d %d %d %x\n", s->name, s->corners[0].x, s->corners[0].y, s->corners[1].x,
               s->corners[1].y, s->key.id);
}

#define DUMP(name) dump(#name, &name, sizeof name)
#define CASES(storage)                                                                    \
    storage short partial[5] = {1, 2,};                                                   \
    storage char sparse[] = {[4] = 1, 2, [1] = 3, 4, [4] = 5};                            \
    storage char flat[][3] = {1, 2, 3, 4};                                                \
    storage char ragged[3][2][2] = {{1}, {{2}, 3, 4}, [2][1] = 5, 6};                     \
    storage char exact[3] = "abc", roomy[6] = {"ab"}, rows[][4] = {"x", "yz", {65, 66}};  \
    storage int braced = {7};                                                             \
    storage struct point points[] = {1, 2, [2].y = 3, 4, 5, {.y = 6, .x = 7}};            \
    storage struct shape shapes[] = {                                                     \
        "flat", 1, 2, 3, 4, 5,                                                            \
        {.corners[1] = {8, 9}, {10}, .name = "late"},                                     \
        {.key.code = "abc", .corners[0].y = 1, 2, 3, .name[0] = 'z'},                     \
        {.corners = {{1, 2}, {3, 4}}, .corners[1] = {5}, .corners[0].x = 6},              \
    };                                                                                    \
    DUMP(partial), DUMP(sparse), DUMP(flat), DUMP(ragged), DUMP(exact), DUMP(roomy);      \
    DUMP(rows), DUMP(braced), DUMP(points), show(shapes, sizeof shapes / sizeof *shapes)

static void with_static_storage(void) { CASES(static); }
static void with_automatic_storage(void) { CASES(auto); }

static void soil_the_stack(void)
{
    volatile char junk[1000];
    for (int i = 0; i < 1000; i++)
        junk[i] = 0x55;
}

int main(void)
{
    with_static_storage();
    soil_the_stack();
    with_automatic_storage();
    for (int i = 1; i <= 2; i++) {
        struct point p = {i, i * 2}, copy = p;
        struct shape s = {"run", {p, copy}, {i}}, elided = {"e", p, 5, 6};
        int fresh[40] = {[20] = i};
        show(&s, 1), show(&elided, 1);
        printf("%d %d\n", fresh[20], fresh[39]);
        fresh[39] = 99;
    }
    return 0;
}
