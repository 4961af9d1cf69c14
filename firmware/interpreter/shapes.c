/* Takes points and lines to the device's coordinates, and clips them. */
#include <display-file.h>
#include <math.h>
#include "interpreter.h"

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
    if (state.selected_clip(&from, &to, &clip_box))
        device_line(round_half_up(from.x), round_half_up(from.y), round_half_up(to.x), round_half_up(to.y), kind);
}

void draw_real_point(double x, double y)
{
    struct place place;
    locate(&place, x, y);
    if (!is_within_reach(&place))
        return;
    settle(&place, state.selected_point(place.exact.x), state.selected_point(place.exact.y));
    if (place.is_inside)
        device_point(place.x, place.y);
}

void draw_point(int x, int y)
{
    /* Locating a point rounds it, so the usual rule needs no more. */
    if (state.selected_point != point_round) {
        draw_real_point(x, y);
        return;
    }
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
