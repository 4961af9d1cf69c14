/* Sets a boundary or flood fill up, and keeps track of what it has filled. */
#include <display-file.h>
#include "region.h"

struct region region;
unsigned marks[MOST_PIXELS_ACROSS][MOST_PIXELS_ACROSS / 32];

/* With the region's first and last marked rows, these bound the marks that have to be cleared. */
static int first_marked_word, last_marked_word;

static inline void mark_run(int left, int right, int y)
{
    int first = left >> 5, last = right >> 5;
    unsigned *word = &marks[y][first], bits = ~0u << (left & 31);
    for (unsigned *end = &marks[y][last]; word < end; bits = ~0u)
        *word++ |= bits;
    *word |= bits & ~0u >> (31 - (right & 31));

    if (first < first_marked_word)
        first_marked_word = first;
    if (last > last_marked_word)
        last_marked_word = last;
    if (y < region.first_marked_row)
        region.first_marked_row = y;
    if (y > region.last_marked_row)
        region.last_marked_row = y;
}

static void clear_marks(void)
{
    for (int y = region.first_marked_row; y <= region.last_marked_row; y++) {
        unsigned *last = &marks[y][last_marked_word];
        for (unsigned *word = &marks[y][first_marked_word]; word <= last; word++)
            *word = 0;
    }
}

void fill_run(int left, int right, int y)
{
    fill_span(left, right, y);
    if (region.uses_marks && left <= right)
        mark_run(left, right, y);
}

static void fill_region(int x, int y, int neighbours)
{
    region.uses_marks = pen.is_patterned || !region.stops_at_own;
    region.first_marked_row = first_marked_word = MOST_PIXELS_ACROSS;
    region.last_marked_row = last_marked_word = -1;

    /* Only copying is sure to leave a pixel looking filled. */
    unsigned raster_op = PORT_RASTER_OP;
    PORT_RASTER_OP = RASTER_COPY;
    fill_from_seed(x, y, (neighbours & ~DF_FILL_THROUGH) == 8 ? 8 : 4);
    PORT_RASTER_OP = raster_op;
    clear_marks();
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
