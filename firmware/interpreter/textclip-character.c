/* All or none of each character. A box is convex, so those that fit are all in one run. */
#include "interpreter.h"

struct run textclip_character(const struct cells *cells, const struct box *box)
{
    int first = 0;
    while (first < cells->count && !cell_fits(cells, first, box))
        first++;
    int end = first;
    while (end < cells->count && cell_fits(cells, end, box))
        end++;
    return (struct run){first, end - first};
}
