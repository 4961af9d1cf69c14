/* Sets a boundary or flood fill up, and keeps track of what it has filled. */
#include <display-file.h>
#include "region.h"

struct region region;
unsigned marks[MOST_PIXELS_ACROSS][MOST_PIXELS_ACROSS / 32];

void fill_run(int left, int right, int y)
{
    fill_span(left, right, y);
    if (!region.uses_marks)
        return;
    /* A word at a time. */
    for (int x = left; x <= right; x = (x | 31) + 1)
        marks[y][x >> 5] |= ~0u << (x & 31) & ~0u >> (31 - smaller(right - (x & ~31), 31));
    region.first_marked_row = smaller(region.first_marked_row, y);
    region.last_marked_row = larger(region.last_marked_row, y);
}

static void fill_region(int x, int y, int neighbours)
{
    region.uses_marks = pen.is_patterned || !region.stops_at_own;
    region.first_marked_row = device.height;
    region.last_marked_row = -1;

    /* Only copying is sure to leave a pixel looking filled. */
    unsigned raster_op = PORT_RASTER_OP;
    PORT_RASTER_OP = RASTER_COPY;
    fill_from_seed(x, y, (neighbours & ~DF_FILL_THROUGH) == 8 ? 8 : 4);
    PORT_RASTER_OP = raster_op;

    for (int row = region.first_marked_row; row <= region.last_marked_row; row++)
        for (int word = 0; 32 * word < device.width; word++)
            marks[row][word] = 0;
}

void device_boundary_fill(int x, int y, int boundary, int neighbours)
{
    region.is_flood = 0;
    region.key = pixel_value(boundary);
    region.stops_at_own = !(neighbours & DF_FILL_THROUGH);
    fill_region(x, y, neighbours);
}

void device_flood_fill(int x, int y, int neighbours)
{
    if (!is_visible(x, y))
        return;
    region.is_flood = 1;
    region.key = PIXEL(x, y);
    region.stops_at_own = !pen.is_patterned;
    fill_region(x, y, neighbours);
}
