/* Circles and ellipses by spans: each row is filled between the midpoint curve's outermost pixels. */
#include <display-file.h>
#include "scan.h"

static short half_widths[DF_MAX_COORDINATE + 1];

void device_fill_ellipse(int xc, int yc, int rx, int ry)
{
    for (int y = 0; y <= ry; y++)
        half_widths[y] = 0;
    begin_shape(1, 1);
    pen.plain = 0;
    pen.half_widths = half_widths;
    if (rx == ry)
        circle_midpoint(xc, yc, rx);
    else
        ellipse_midpoint(xc, yc, rx, ry);

    int last = smaller(yc + ry, pen.top + pen.rows - 1);
    for (int y = larger(yc - ry, pen.top); y <= last; y++) {
        int x = half_widths[magnitude(y - yc)];
        fill_span(xc - x, xc + x, y);
    }
}
