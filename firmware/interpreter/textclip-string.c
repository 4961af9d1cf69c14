/* All or none of the string. If its first and last characters fit, so do those between. */
#include "interpreter.h"

struct run textclip_string(const struct cells *cells, const struct box *box)
{
    int fits = cell_fits(cells, 0, box) && cell_fits(cells, cells->count - 1, box);
    return (struct run){0, fits ? cells->count : 0};
}
