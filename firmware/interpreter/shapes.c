/* Takes each shape to the device's coordinates, and makes lines of those that the device lacks. */
#include <display-file.h>
#include <math.h>
#include "interpreter.h"

static struct vertex corners[DF_MAX_OPERANDS / 2];

int is_within_reach(const struct place *place)
{
    return fabs(place->exact.x) <= DF_MAX_COORDINATE && fabs(place->exact.y) <= DF_MAX_COORDINATE;
}

void draw_segment(const struct place *a, const struct place *b, enum line_kind kind)
{
    if (a->is_inside && b->is_inside) {
        device_line(a->x, a->y, b->x, b->y, kind);
        return;
    }
    struct point from = a->exact, to = b->exact;
    if (clip_line(&from, &to, &clip_box))
        device_line(round_half_up(from.x), round_half_up(from.y), round_half_up(to.x), round_half_up(to.y), kind);
}

void draw_point(int x, int y)
{
    struct place place;
    locate(&place, x, y);
    if (place.is_inside)
        device_point(place.x, place.y);
}

void draw_line(int x0, int y0, int x1, int y1)
{
    struct place from, to;
    locate(&from, x0, y0);
    locate(&to, x1, y1);
    draw_segment(&from, &to, NEW_LINE);
}

void draw_polygon(const struct vertex *vertices, int count)
{
    struct place ends[2];
    for (int i = 0; i <= count && count > 0; i++) {
        const struct vertex *vertex = &vertices[i < count ? i : 0];
        locate(&ends[i & 1], vertex->x, vertex->y);
        if (i > 0)
            draw_segment(&ends[~i & 1], &ends[i & 1], NEW_LINE);
    }
}

void fill_polygon(const struct vertex *vertices, int count)
{
    for (int i = 0; i < count; i++) {
        struct place place;
        locate(&place, vertices[i].x, vertices[i].y);
        corners[i].x = clamp(place.x, -DF_MAX_COORDINATE, DF_MAX_COORDINATE);
        corners[i].y = clamp(place.y, -DF_MAX_COORDINATE, DF_MAX_COORDINATE);
    }
    device_fill_polygon(corners, count);
}

/* Enough chords that none strays by more than about a unit of the device. */
static void draw_chords(int xc, int yc, int rx, int ry, double device_radius)
{
    int chords = 4 * clamp(sqrt(device_radius) * 0.6 + 1, 2, 256);
    /* Series do for so small an angle, and are far cheaper than sin and cos. */
    double t = 2 * M_PI / chords, t2 = t * t;
    double turn_sin = t * (1 - t2 / 6 * (1 - t2 / 20 * (1 - t2 / 42)));
    double turn_cos = sqrt(1 - turn_sin * turn_sin);

    double c = 1, s = 0;
    struct place ends[2];
    locate(&ends[0], xc + rx, yc);
    for (int i = 1; i <= chords; i++) {
        double turned = c * turn_cos - s * turn_sin;
        s = i < chords ? s * turn_cos + c * turn_sin : 0;
        c = i < chords ? turned : 1;
        locate(&ends[i & 1], xc + rx * c, yc + ry * s);
        draw_segment(&ends[~i & 1], &ends[i & 1], i == 1 ? NEW_LINE : CONTINUED_LINE);
    }
}

void draw_ellipse(int xc, int yc, int rx, int ry, int is_circle)
{
    if (rx < 0 || ry < 0)
        return;
    const struct matrix *m = &to_device;
    struct place centre;
    locate(&centre, xc, yc);
    double across = fabs(m->xx) * rx + fabs(m->xy) * ry;
    double down = fabs(m->yx) * rx + fabs(m->yy) * ry;
    double radius = across > down ? across : down;

    int is_upright = m->xy == 0 && m->yx == 0;
    if (is_upright && is_within_reach(&centre) && radius <= DF_MAX_COORDINATE) {
        int a = round_half_up(across), b = round_half_up(down);
        if (device_ellipse(centre.x, centre.y, a, b, is_circle && a == b))
            return;
    }
    draw_chords(xc, yc, rx, ry, radius);
}
