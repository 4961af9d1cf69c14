/* Scan-line polygon fill: sort where the edges cross each line, and fill between pairs. */
#include "scan.h"

void fill_scan_line(const struct vertex *vertices, int count, const struct bounds *bounds)
{
    static double crossings[MOST_CORNERS];

    for (int y = bounds->top; y < bounds->bottom; y++) {
        int found = 0;
        for (int i = 0; i < count; i++) {
            const struct vertex *a = &vertices[i], *b = &vertices[i ? i - 1 : count - 1];
            /* The vertex rule: an edge owns its end of lesser y and not the other. So a vertex that
               the outline passes through counts once, and a peak or a valley twice or not at all. */
            if ((a->y <= y) == (b->y <= y))
                continue;
            double x = a->x + (double)(y - a->y) * (b->x - a->x) / (b->y - a->y);
            int at = found++;
            for (; at > 0 && crossings[at - 1] > x; at--)
                crossings[at] = crossings[at - 1];
            crossings[at] = x;
        }

        int i = 0;                      /* step: y crossings=crossings[0:found] */
        for (; i < found; i += 2)
            fill_span(round_up(crossings[i]), round_up(crossings[i + 1]) - 1, y);
    }
}
