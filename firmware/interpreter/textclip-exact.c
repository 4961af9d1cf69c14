/* Every character is drawn, and its strokes or pixels are cut like any others. */
#include "interpreter.h"

struct run textclip_exact(const struct cells *cells, const struct box *box)
{
    return (struct run){0, cells->count};
}
