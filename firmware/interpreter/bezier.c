/* Bézier curves of any degree, as chords. Transforming the control points transforms the curve, so
   the work is done in the device's coordinates. */
#include <display-file.h>
#include <math.h>
#include "interpreter.h"

#define MOST_CHORDS 1024

/* De Casteljau: take the point u of the way along each side of the control polygon, until one is left. */
static struct point point_at(const struct point *control, int count, double u)
{
    struct point p[DF_MAX_CONTROL_POINTS];
    for (const struct point *from = control; --count > 0; from = p)
        for (int i = 0; i < count; i++) {
            p[i].x = from[i].x + u * (from[i + 1].x - from[i].x);
            p[i].y = from[i].y + u * (from[i + 1].y - from[i].y);
        }
    return p[0];
}

/* With n chords none strays by more than degree·(degree − 1)·bend / 8n². That is to be a quarter pixel. */
static int chords_for(const struct point *c, int count)
{
    double bend = 0;
    for (int i = 2; i < count; i++) {
        double x = c[i].x - 2 * c[i - 1].x + c[i - 2].x, y = c[i].y - 2 * c[i - 1].y + c[i - 2].y;
        bend = fmax(bend, sqrt(x * x + y * y));
    }
    return fmin(sqrt((count - 1) * (count - 2) * bend / (2 * device.scale.x)) + 1, MOST_CHORDS);
}

void trace_bezier(const struct point *control, int count, enum line_kind kind)
{
    int chords = chords_for(control, count);
    struct place ends[2];
    settle(&ends[0], control[0].x, control[0].y);
    for (int i = 1; i <= chords; i++, kind = CONTINUED_LINE) {
        struct point p = point_at(control, count, (double)i / chords);
        settle(&ends[i & 1], p.x, p.y);
        draw_segment(&ends[~i & 1], &ends[i & 1], kind);
    }
}

void draw_bezier(const struct vertex *vertices, int count)
{
    if (count < 2 || count > DF_MAX_CONTROL_POINTS)
        fail("a Bezier curve has from 2 to 32 control points");
    locate_outline(vertices, count);
    trace_bezier(outline, count, NEW_LINE);
}
