/* Finds a region's runs with the span engine, which reads several pixels in a cycle. */
#include "region.h"

/* Each goes from x towards `end`, and gives the first pixel of its kind, or else `end`. */

static inline int find_equal(unsigned value, int x, int end)
{
    SPAN_X = x;
    SPAN_VALUE = value;
    SPAN_FIND_EQUAL = end - x;
    return SPAN_X;
}

static inline int find_other(unsigned value, int x, int end)
{
    SPAN_X = x;
    SPAN_VALUE = value;
    SPAN_FIND_OTHER = end - x;
    return SPAN_X;
}

/* A run is filled whole or not at all, so one that is unfilled has no marks to look for. */
static inline int find_stop(int x, int end, int y)
{
    SPAN_Y = y;
    if (region.is_flood)
        return find_other(region.key, x, end);
    int boundary = find_equal(region.key, x, end);
    return region.stops_at_own ? find_equal(pen.value, x, boundary) : boundary;
}

int left_end_of_run(int x, int y) { return find_stop(x, pen.left - 1, y) + 1; }
int right_end_of_run(int x, int y) { return find_stop(x, pen.left + pen.columns, y) - 1; }

/* Rightwards, a word of marks at a time. */
static inline int find_unmarked(int x, int end, int y)
{
    for (const unsigned *word = &marks[y][x >> 5]; x < end; x = (x | 31) + 1, word++) {
        unsigned unmarked = ~*word >> (x & 31);
        if (unmarked == 0)
            continue;
        for (; (unmarked & 15) == 0; unmarked >>= 4)
            x += 4;
        for (; (unmarked & 1) == 0; unmarked >>= 1)
            x++;
        break;
    }
    return smaller(x, end);
}

int next_unfilled(int left, int right, int y)
{
    int x = larger(left, pen.left), end = smaller(right + 1, pen.left + pen.columns);
    if (!is_visible(x, y))
        return right + 1;
    SPAN_Y = y;
    /* Pass over each kind of pixel that is not to be filled, until one is none of them. */
    while (x < end) {
        int from = x;
        if (region.uses_marks)
            from = x = find_unmarked(x, end, y);
        x = region.is_flood ? find_equal(region.key, x, end) : find_other(region.key, x, end);
        if (region.stops_at_own)
            x = find_other(pen.value, x, end);
        if (x == from && x < end)
            return x;
    }
    return right + 1;
}
