/* Scan-line polygon fill, by the odd-even rule. */
#include <display-file.h>
#include "scan.h"

static int crossings[DF_MAX_OPERANDS / 2];

/* The first pixel of scan line y that is on or to the right of the edge from a to b. */
static int crossing(const struct vertex *a, const struct vertex *b, int y)
{
    double offset = (double)(y - a->y) * (b->x - a->x) / (b->y - a->y);
    int whole = (int)offset;
    return a->x + whole + (offset > whole);
}

void device_fill_polygon(const struct vertex *vertices, int count)
{
    int top = device.height, bottom = 0;
    for (int i = 0; i < count; i++) {
        top = smaller(top, vertices[i].y);
        bottom = larger(bottom, vertices[i].y);
    }

    for (int y = larger(top, 0); y < smaller(bottom, device.height); y++) {
        int found = 0;
        for (int i = 0; i < count; i++) {
            const struct vertex *a = &vertices[i], *b = &vertices[i ? i - 1 : count - 1];
            /* The vertex rule: an edge owns its upper end and not its lower. So a vertex that the
               outline passes through counts once, and a peak or a valley twice or not at all. */
            if ((a->y <= y) == (b->y <= y))
                continue;
            int x = crossing(a, b, y);
            int at = found++;
            for (; at > 0 && crossings[at - 1] > x; at--)
                crossings[at] = crossings[at - 1];
            crossings[at] = x;
        }
        for (int i = 0; i < found; i += 2)
            fill_span(crossings[i], crossings[i + 1] - 1, y);
    }
}
