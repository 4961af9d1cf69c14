/* Ranges of cases and of elements. */
#include <limits.h>
#include <stdio.h>

static const char *kind_of(long long c)
{
    switch (c) {
    case LLONG_MIN ... -1: return "negative";
    case '0' ... '9': return "digit";
    case 'a' ... 'z':
    case '_':
    case 'A' ... 'Z': return "letter";
    default: return "other";
    case 1000 ... 5000000000: return "large";
    }
}

static const char *names[6] = {[0 ... 3] = "low", [2] = "two", "after"};
static short grid[3][4] = {[0 ... 2][1 ... 2] = 7, [1][1] = -1};
static struct { unsigned on : 1, level : 4; } lamps[] = {[1 ... 3].level = 9, [3 ... 4] = {1, 2}};

int main(void)
{
    long long tried[] = {-5, '/', '0', '9', ':', '_', 'z', 999, 1000, 5000000000, 5000000001};
    for (int i = 0; i < 11; i++)
        printf("%s ", kind_of(tried[i]));
    unsigned count = 0;
    switch (count--) { case 0 ... 0: printf("zero "); case 5 ... UINT_MAX: printf("%u\n", count); }

    int calls = 0;
    int same[8] = {[1 ... 5] = ++calls + 10, 3};
    struct { int x, y; } old = {y: 4, x: 3};
    for (int i = 0; i < 8; i++)
        printf("%d ", same[i]);
    printf("%d %d %d\n", calls, old.x, old.y);
    for (int i = 0; i < 12; i++)
        printf("%d ", grid[i / 4][i % 4]);
    for (int i = 0; i < 5; i++)
        printf("%s %d %d, ", names[i] ? names[i] : "none", lamps[i].on, lamps[i].level);
    return sizeof lamps / sizeof *lamps;
}
