/* What must be worked out before the program runs: addresses, enumerations and array sizes. */
#include <stdio.h>

enum { FIRST = -2, SECOND, THIRD, BIG = 1 << 20, NEXT, SUM = BIG + NEXT, LETTER = 'a', };
enum { CAST = (unsigned char)300, REAL = (int)2.9, CHOICE = sizeof(int) == 4 ? 7 : 1 / 0 };

struct node { int value; const struct node *next; };

static int grid[3][4] = {{0, 1, 2, 3}, {4, 5, 6, 7}, {8, 9, 10, 11}};
static int *addresses[] = {&grid[1][2], grid[2] + 1, *grid, &grid[2][3] - 4, 1 + &**grid, 0};
static int (*row)[4] = grid + 1;
static char *second_byte = (char *)&grid[0][1];
static const char *words[] = {"alpha", "alpha" + 2, &"beta"[1]};
static const struct node ring[] = {{1, &ring[1]}, {2, ring + 2}, {3, ring}};
static const int *member = &ring[2].value;
static int *literal = (int[]){5, 6, 7};
static struct node *lone = &(struct node){42, &ring[1]};
static void *itself = &itself;
static int (*print)(const char *) = puts;
static long long folded[] = {
    -7 / 2, -7 % 2, -7 >> 1, 1u - 2, 1LL << 40, 0xffffffffu * 2, ~0ull >> 1, !5 + !0, 3 > 2 > 1,
    -1 < 0u, (short)70000, 1e10, (_Bool)0.1, 0 && 1 / 0, 'a' * 'b', 5 / 2.0 * 2, -1 / 2u,
};
static char sized[CHOICE * 2 + (SECOND < 0)];

int main(void)
{
    printf("%d %d %d %d %d %d %d\n", SECOND, THIRD, SUM, LETTER, CAST, REAL, (int)sizeof sized);
    for (int **p = addresses; *p; p++)
        printf("%d ", **p);
    printf("%d %d %s %s %s\n", row[1][1], *second_byte, words[0], words[1], words[2]);
    printf("%d %d %d\n", ring->next->next->next->value, *member, lone->next->value);
    literal[1]++;
    printf("%d %d\n", literal[1], itself == &itself);
    for (unsigned i = 0; i < sizeof folded / sizeof folded[0]; i++)
        printf("%lld ", folded[i]);
    print("done");
    return 0;
}
