/* What a seed fill spreads over. Boundary and flood fill differ only in this. */
#ifndef REGION_H
#define REGION_H

#include "scan.h"

#define MOST_PIXELS_ACROSS 4096

struct region {
    int is_flood; /* it spreads over `key`; a boundary fill spreads over all else */
    unsigned key;
    /* A pixel of the pen's value counts as filled, unless a pattern or DF_FILL_THROUGH rules that out.
       Then `marks` has a bit for each pixel that has been filled. */
    int stops_at_own, uses_marks;
    int first_marked_row, last_marked_row;
};
extern struct region region;
extern unsigned marks[MOST_PIXELS_ACROSS][MOST_PIXELS_ACROSS / 32];

static inline int is_unfilled(int x, int y)
{
    if (!is_visible(x, y) || (region.uses_marks && marks[y][x >> 5] >> (x & 31) & 1))
        return 0;
    unsigned value = PIXEL(x, y);
    return (value == region.key) == region.is_flood && (value != pen.value || !region.stops_at_own);
}

/* region-search.c. The same test for many pixels at a time, by the span engine. */

/* The first unfilled pixel of row y from `left` to `right`. Without one, the result is beyond `right`. */
int next_unfilled(int left, int right, int y);

/* The ends of the run of unfilled pixels that (x, y) is in. */
int left_end_of_run(int x, int y);
int right_end_of_run(int x, int y);

void fill_run(int left, int right, int y);

#endif
