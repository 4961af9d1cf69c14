/* No polygon clipping as such. Each side is cut as a line, which leaves the outline open, and a fill
   is cut span by span. */
#include "interpreter.h"

int polygonclip_edges(struct point *points, int count, const struct box *box)
{
    return count;
}
