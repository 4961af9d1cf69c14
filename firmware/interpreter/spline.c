/* The natural cubic spline: through every point, with no jump in slope or curvature, and straight at
   both ends. Its tangents D satisfy D[i−1] + 4·D[i] + D[i+1] = 3·(P[i+1] − P[i−1]). */
#include <display-file.h>
#include "interpreter.h"

void draw_spline(const struct vertex *vertices, int count)
{
    static struct point d[DF_MAX_OPERANDS / 2];
    static double pivot[DF_MAX_OPERANDS / 2];
    if (count < 2)
        fail("a spline has at least 2 points");
    locate_outline(vertices, count);
    const struct point *p = outline;
    int last = count - 1;

    /* The system is tridiagonal: eliminate downwards, then substitute upwards. The end rows have 2 for 4. */
    pivot[0] = 2;
    d[0] = (struct point){3 * (p[1].x - p[0].x) / 2, 3 * (p[1].y - p[0].y) / 2};
    for (int i = 1; i <= last; i++) {
        const struct point *next = &p[smaller(i + 1, last)];
        pivot[i] = (i < last ? 4 : 2) - 1 / pivot[i - 1];
        d[i].x = (3 * (next->x - p[i - 1].x) - d[i - 1].x) / pivot[i];
        d[i].y = (3 * (next->y - p[i - 1].y) - d[i - 1].y) / pivot[i];
    }
    for (int i = last - 1; i >= 0; i--) {
        d[i].x -= d[i + 1].x / pivot[i];
        d[i].y -= d[i + 1].y / pivot[i];
    }

    /* Each piece is a cubic Bézier curve, with inner control points a third of a tangent from its ends. */
    for (int i = 0; i < last; i++) {
        struct point control[4] = {
            p[i],
            {p[i].x + d[i].x / 3, p[i].y + d[i].y / 3},
            {p[i + 1].x - d[i + 1].x / 3, p[i + 1].y - d[i + 1].y / 3},
            p[i + 1],
        };
        trace_bezier(control, 4, i == 0 ? NEW_LINE : CONTINUED_LINE);
    }
}
