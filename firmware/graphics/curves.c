/* Circles, ellipses and their arcs. Angles are degrees, anticlockwise from 3 o'clock. */
#include <math.h>
#include <stdlib.h>

#include "bgi.h"

static struct { int x, y, start, end, xradius, yradius; } last_arc;

void setaspectratio(int xaspect, int yaspect)
{
    if (xaspect > 0 && yaspect > 0) {
        __bgi.aspect.x = xaspect;
        __bgi.aspect.y = yaspect;
    }
}

void getaspectratio(int *xaspect, int *yaspect)
{
    *xaspect = __bgi.aspect.x;
    *yaspect = __bgi.aspect.y;
}

int __y_radius(int radius)
{
    if (__bgi.aspect.x == __bgi.aspect.y)
        return radius;
    return nearest((double)radius * __bgi.aspect.x / __bgi.aspect.y);
}

/* From the centre, with y down. */
struct pointtype __on_ellipse(int angle, int xradius, int yradius)
{
    double radians = angle % 360 * (M_PI / 180);
    return (struct pointtype){nearest(xradius * cos(radians)), -nearest(yradius * sin(radians))};
}

static void draw_whole(int x, int y, int xradius, int yradius)
{
    if (xradius == yradius)
        DISPLAY(DF_CIRCLE, screen_x(x), screen_y(y), xradius);
    else
        DISPLAY(DF_ELLIPSE, screen_x(x), screen_y(y), xradius, yradius);
}

void circle(int x, int y, int radius)
{
    __use_curve_pen();
    draw_whole(x, y, abs(in_range(radius)), abs(in_range(__y_radius(radius))));
}

void ellipse(int x, int y, int start, int end, int xradius, int yradius)
{
    xradius = abs(in_range(xradius));
    yradius = abs(in_range(yradius));
    int from = (start % 360 + 360) % 360, to = (end % 360 + 360) % 360;
    __use_curve_pen();
    if (end - start >= 360 || (from == to && start != end))
        draw_whole(x, y, xradius, yradius);
    else
        DISPLAY(DF_ARC, screen_x(x), screen_y(y), xradius, yradius, from, to);

    last_arc.x = x;
    last_arc.y = y;
    last_arc.start = from;
    last_arc.end = to;
    last_arc.xradius = xradius;
    last_arc.yradius = yradius;
}

void arc(int x, int y, int start, int end, int radius)
{
    ellipse(x, y, start, end, radius, __y_radius(radius));
}

void getarccoords(struct arccoordstype *coordinates)
{
    int x = last_arc.x, y = last_arc.y;
    struct pointtype a = __on_ellipse(last_arc.start, last_arc.xradius, last_arc.yradius);
    struct pointtype b = __on_ellipse(last_arc.end, last_arc.xradius, last_arc.yradius);
    *coordinates = (struct arccoordstype){x, y, x + a.x, y + a.y, x + b.x, y + b.y};
}
