/* Pie slices, filled a row at a time. */
#include <math.h>
#include <stdlib.h>

#include "bgi.h"

struct oval { int x, y, xradius, yradius; };

/* The x of the radius to `end`, `rows` from the centre. A level one never gets there. */
static double crossing(struct pointtype end, int rows)
{
    if (end.y == 0)
        return end.x < 0 ? -DF_MAX_COORDINATE : DF_MAX_COORDINATE;
    return (double)end.x * rows / abs(end.y);
}

/* A slice within the upper half, where `down` is -1, or within the lower, where it is 1. */
static void fill_slice(struct oval o, int start, int end, int down)
{
    struct pointtype left = __on_ellipse(down < 0 ? end : start, o.xradius, o.yradius);
    struct pointtype right = __on_ellipse(down < 0 ? start : end, o.xradius, o.yradius);
    int height = FRAME_HEIGHT;
    for (int rows = 0; rows < o.yradius; rows++) {
        int y = o.y + down * rows;
        if (screen_y(y) < 0 || screen_y(y) >= height)
            continue;
        double share = (double)rows / o.yradius, half = o.xradius * sqrt(1 - share * share);
        int from = ceil(fmax(-half, crossing(left, rows)));
        int to = floor(fmin(half, crossing(right, rows)));
        if (from <= to)
            __fill_box(o.x + from, y, o.x + to, y);
    }
}

void sector(int x, int y, int start, int end, int xradius, int yradius)
{
    struct oval o = {x, y, abs(in_range(xradius)), abs(in_range(yradius))};
    /* Unlike an arc, it runs from the smaller angle to the larger. */
    int sweep = least(abs(in_range(end) - in_range(start)), 360);
    start = (least(start, end) % 360 + 360) % 360;
    end = start + sweep;

    if (__begin_fill())
        for (int half = 0; half < 720; half += 180) {
            int from = most(start, half), to = least(end, half + 180);
            if (from < to)
                fill_slice(o, from, to, half % 360 == 0 ? -1 : 1);
        }
    ellipse(x, y, start, end, o.xradius, o.yradius);
    struct arccoordstype ends;
    getarccoords(&ends);
    __draw_line(x, y, ends.xstart, ends.ystart);
    __draw_line(x, y, ends.xend, ends.yend);
}

void pieslice(int x, int y, int start, int end, int radius)
{
    sector(x, y, start, end, radius, __y_radius(radius));
}
