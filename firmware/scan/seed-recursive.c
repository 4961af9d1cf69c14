/* Boundary and flood fill, by recursion: fill a pixel, then each of its neighbours. The calls can go
   as deep as the region has pixels, which is why real systems fill by spans. */
#include "region.h"

/* In a function of its own, so that its variables take no room in each recursive call. */
static int fill_pixel(int x, int y)
{
    if (!is_unfilled(x, y))
        return 0;
    fill_run(x, x, y);
    return 1;
}

void seed_recursive(int x, int y, int neighbours)
{
    if (!fill_pixel(x, y))
        return;
    seed_recursive(x + 1, y, neighbours);
    seed_recursive(x - 1, y, neighbours);
    seed_recursive(x, y + 1, neighbours);
    seed_recursive(x, y - 1, neighbours);
    if (neighbours == 8) {
        seed_recursive(x + 1, y + 1, neighbours);
        seed_recursive(x - 1, y + 1, neighbours);
        seed_recursive(x - 1, y - 1, neighbours);
        seed_recursive(x + 1, y - 1, neighbours);
    }
}
