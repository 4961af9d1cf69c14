/* Boundary and flood fill, by spans: fill the run around a seed, then take one new seed from each
   unfilled run that touches it above or below. */
#include "scan.h"

#define MAX_SEEDS (1024 * 1024)

static struct { short x, y; } seeds[MAX_SEEDS];
static int seed_count;

/* A flood fill spreads over this value; a boundary fill spreads over all others. */
static unsigned key;
static int is_flood;

static int is_unfilled(int x, int y)
{
    if (!is_visible(x, y))
        return 0;
    unsigned value = PIXEL(x, y);
    return value != pen.value && (value == key) == is_flood;
}

static void seed_runs(int left, int right, int y)
{
    int in_run = 0;
    for (int x = left; x <= right; x++) {
        int unfilled = is_unfilled(x, y);
        if (unfilled && !in_run) {
            if (seed_count == MAX_SEEDS)
                SYSTEM_ABORT = (unsigned)"the region is too intricate to fill";
            seeds[seed_count].x = x;
            seeds[seed_count++].y = y;
        }
        in_run = unfilled;
    }
}

static void fill_from(int seed_x, int seed_y, int neighbours)
{
    /* Only copying is sure to leave a pixel looking filled. */
    unsigned raster_op = PORT_RASTER_OP;
    PORT_RASTER_OP = RASTER_COPY;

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
        set_span(left, right, y);
        seed_runs(left - diagonal, right + diagonal, y - 1);
        seed_runs(left - diagonal, right + diagonal, y + 1);
    }
    PORT_RASTER_OP = raster_op;
}

void boundary_fill(int x, int y, unsigned boundary, int neighbours)
{
    key = boundary;
    is_flood = 0;
    fill_from(x, y, neighbours);
}

void flood_fill(int x, int y, int neighbours)
{
    if (!is_visible(x, y))
        return;
    key = PIXEL(x, y);
    is_flood = 1;
    fill_from(x, y, neighbours);
}
