/* Boundary and flood fill, by spans: fill the run around a seed, then take one new seed from each
   unfilled run that touches it above or below. */
#include "region.h"

#define MAX_SEEDS (1024 * 1024)

static struct { short x, y; } seeds[MAX_SEEDS];
static int seed_count;

static void seed_runs(int left, int right, int y)
{
    int in_run = 0;
    for (int x = left; x <= right; x++) {
        int unfilled = is_unfilled(x, y);
        if (unfilled && !in_run) {
            if (seed_count == MAX_SEEDS)
                fail("the region is too intricate to fill");
            seeds[seed_count].x = x;
            seeds[seed_count++].y = y;
        }
        in_run = unfilled;
    }
}

void seed_spans(int seed_x, int seed_y, int neighbours)
{
    int diagonal = neighbours == 8;
    seed_runs(seed_x, seed_x, seed_y);
    while (seed_count > 0) {
        seed_count--;
        int left = seeds[seed_count].x, right = left, y = seeds[seed_count].y;
        if (!is_unfilled(left, y))
            continue;
        while (is_unfilled(left - 1, y))
            left--;
        while (is_unfilled(right + 1, y))
            right++;
        fill_run(left, right, y);
        seed_runs(left - diagonal, right + diagonal, y - 1);
        seed_runs(left - diagonal, right + diagonal, y + 1);
    }
}
