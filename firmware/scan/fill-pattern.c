/* Spans in the fill pattern. It is tied to the screen, so neighbouring areas match. */
#include "scan.h"

/* Writes only the columns whose bit is set. */
static inline void stipple_span(unsigned bits, unsigned value, int length)
{
    SPAN_STIPPLE = bits;
    SPAN_VALUE = value;
    SPAN_LENGTH = length;
}

void fill_span(int left, int right, int y)
{
    if (!pen.is_patterned) {
        set_span(left, right, y);
        return;
    }
    left = larger(left, pen.left);
    right = smaller(right, pen.left + pen.columns - 1);
    if (left > right || !is_visible(left, y))
        return;
    unsigned row = state.fill_pattern[y >> 2 & 1] >> (24 - 8 * (y & 3));
    SPAN_X = left;
    SPAN_Y = y;
    stipple_span(row, pen.value, right - left + 1);
    stipple_span(~row, pen.background, right - left + 1);
    SPAN_STIPPLE = 0xff;
}
