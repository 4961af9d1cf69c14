/* Spans in the fill pattern. It is tied to the screen, so neighbouring areas match. */
#include "scan.h"

void fill_span(int left, int right, int y)
{
    if (!pen.is_patterned) {
        set_span(left, right, y);
        return;
    }
    left = larger(left, pen.left);
    right = smaller(right, pen.left + pen.columns - 1);
    if (!is_visible(left, y))
        return;
    unsigned row = state.fill_pattern[y >> 2 & 1] >> (24 - 8 * (y & 3));
    unsigned foreground = pen.value, background = pen.background;
    for (int x = left; x <= right; x++)
        PIXEL(x, y) = row & 0x80 >> (x & 7) ? foreground : background;
}
