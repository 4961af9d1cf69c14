/* ({ … }), typeof and a ?: b. */
#include <stdio.h>

#define MAX(a, b) ({ __typeof__(a) first = (a); __typeof__(b) second = (b); first > second ? first : second; })
#define SWAP(a, b) ({ __typeof__(a) kept = a; a = b; b = kept; })

struct point { int x, y; };
static int calls;
static int next(void) { return ++calls; }

static int root_of(int square)
{
    int misses = ({
        int count = 0;
        for (int i = 0; i < 10; i++, count++)
            if (i * i == square)
                return i;
        count;
    });
    return -misses;
}

int main(void)
{
    int i = 3, j = 9;
    int larger = MAX(i++, j++);
    printf("%d %d %d %g\n", larger, i, j, MAX(1.5, 1));
    SWAP(i, j);
    printf("%d %d %d %d\n", i, j, root_of(49), root_of(50));

    struct point p = ({ struct point q = {1, 2}; q.y *= 5; q; });
    long long wide = i * 7 + ({ long long sum = 0; for (int k = 1; k < 40; k++) sum += 1LL << k; sum; }) + j;
    printf("%d %d %lld\n", p.x, p.y, wide);

    for (int k = 0; k < 9; k++)
        printf("%d ", ({ if (k % 2) continue; if (k > 5) break; int row[k + 1]; row[k] = k * k; row[k]; }));

    __typeof__(int[3]) three = {4, 5, 6};
    __typeof__(three[0]) *last = three + 2;
    const __typeof__(next()) unrun = sizeof(__typeof__(p));
    printf("%d %d %d %d\n", (int)sizeof three, *last, unrun, calls);

    const char *none = NULL;
    int once = next() ?: 7;
    printf("%d %d %d %s %g\n", once, calls, (calls - 1) ?: 7, none ?: "other", 0 ?: 2.5);
    return 0;
}
