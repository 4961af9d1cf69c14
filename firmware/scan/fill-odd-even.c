/* Polygon fill by the inside test: a pixel is inside if a ray from it crosses the outline an odd
   number of times. It gives the pixels of the scan-line fill, with far more work. */
#include "scan.h"

/* The ray runs to the right. */
static int is_inside(int x, int y, const struct vertex *vertices, int count)
{
    int crossings = 0;
    for (int i = 0; i < count; i++) {
        const struct vertex *a = &vertices[i], *b = &vertices[i ? i - 1 : count - 1];
        /* The vertex rule: an edge owns its end of lesser y and not the other. */
        if ((a->y <= y) != (b->y <= y) && x - a->x < (double)(y - a->y) * (b->x - a->x) / (b->y - a->y))
            crossings++;
    }
    return crossings % 2 == 1;
}

void fill_odd_even(const struct vertex *vertices, int count, const struct bounds *bounds)
{
    for (int y = bounds->top; y < bounds->bottom; y++)
        for (int x = bounds->left; x < bounds->right; x++)
            if (is_inside(x, y, vertices, count))
                fill_span(x, x, y);
}
