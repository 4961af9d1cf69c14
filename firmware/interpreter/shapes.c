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

/* `points` are in the device's coordinates. */
void fill_outline(struct point *points, int count)
{
    for (int i = 0; i < count; i++) {
        corners[i].x = clamp(round_half_up(points[i].x), -DF_MAX_COORDINATE, DF_MAX_COORDINATE);
        corners[i].y = clamp(round_half_up(points[i].y), -DF_MAX_COORDINATE, DF_MAX_COORDINATE);
    }
    device_fill_polygon(corners, count);
}

void fill_polygon(const struct vertex *vertices, int count)
{
    static struct point points[DF_MAX_OPERANDS / 2];
    for (int i = 0; i < count; i++) {
        struct place place;
        locate(&place, vertices[i].x, vertices[i].y);
        points[i] = place.exact;
    }
    fill_outline(points, count);
}
