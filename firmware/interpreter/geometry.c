/* From a display file's coordinates, through its transforms and the window, to the device's. */
#include <math.h>
#include "interpreter.h"

struct device device;
struct matrix to_device;
struct box clip_box;

/* `to_device` without the transforms. */
static struct matrix view;

/* `clip_box` in whole units, and whether `to_device` only scales and moves. */
static struct { int left, bottom; unsigned across, up; } inside;
static int is_upright;

/* First b, then a. */
struct matrix multiply(struct matrix a, struct matrix b)
{
    return (struct matrix){
        a.xx * b.xx + a.xy * b.yx, a.xx * b.xy + a.xy * b.yy, a.xx * b.x0 + a.xy * b.y0 + a.x0,
        a.yx * b.xx + a.yy * b.yx, a.yx * b.xy + a.yy * b.yy, a.yx * b.x0 + a.yy * b.y0 + a.y0,
    };
}

/* The window's edges land on the viewport's, with its bottom at the bottom. Each is the whole screen
   unless it has been set. */
static struct matrix window_to_viewport(void)
{
    struct box screen = {0, device.height - 1, device.width - 1, 0};
    struct box w = state.has_window ? state.window : screen, v = screen;
    if (state.has_viewport) {
        const struct box *b = &state.viewport;
        v = (struct box){smaller(b->left, b->right), larger(b->bottom, b->top),
                         larger(b->left, b->right), smaller(b->bottom, b->top)};
    }
    double sx = (v.right - v.left) / (w.right - w.left);
    double sy = (v.bottom - v.top) / (w.bottom - w.top);
    return (struct matrix){sx, 0, v.left - sx * w.left, 0, sy, v.top - sy * w.top};
}

/* A hair wider than asked, so that a line along the very edge is not lost to rounding. */
static void narrow_clip_box(const struct box *box, const struct matrix *m)
{
    const double hair = 1e-6;
    double x0 = m->xx * box->left + m->x0, x1 = m->xx * box->right + m->x0;
    double y0 = m->yy * box->bottom + m->y0, y1 = m->yy * box->top + m->y0;
    clip_box = (struct box){
        fmax(fmin(x0, x1), clip_box.left) - hair, fmax(fmin(y0, y1), clip_box.bottom) - hair,
        fmin(fmax(x0, x1), clip_box.right) + hair, fmin(fmax(y0, y1), clip_box.top) + hair,
    };
}

void update_transform(void)
{
    const struct transform *t = &state.transforms[state.push_depth];
    to_device = state.has_transform ? multiply(view, multiply(t->outer, t->own)) : view;
    is_upright = to_device.xy == 0 && to_device.yx == 0;
}

void update_geometry(void)
{
    view = (struct matrix){device.scale.x, 0, device.origin.x, 0, device.scale.y, device.origin.y};
    clip_box = state.has_clip || state.has_viewport ? device.reach : device.view;
    if (state.has_viewport)
        narrow_clip_box(&state.viewport, &view);
    if (state.has_window || state.has_viewport)
        view = multiply(view, window_to_viewport());
    if (state.has_clip)
        narrow_clip_box(&state.clip, &view);
    update_transform();

    inside.left = round_half_up(clip_box.left);
    inside.bottom = round_half_up(clip_box.bottom);
    inside.across = larger(0, round_half_up(clip_box.right) + 1 - inside.left);
    inside.up = larger(0, round_half_up(clip_box.top) + 1 - inside.bottom);
    device_take_clip();
}

/* 1 if y grows up the screen, and −1 if down it. */
int y_upwards(void)
{
    return state.has_window && state.window.top > state.window.bottom ? 1 : -1;
}

/* The cosine and sine, exact at right angles. */
struct point direction_of(double degrees)
{
    double x = cos(degrees * (M_PI / 180)), y = sin(degrees * (M_PI / 180));
    return (struct point){fabs(x) < 1e-12 ? 0 : x, fabs(y) < 1e-12 ? 0 : y};
}

/* Inline, because a refresh display does this for both ends of every line, in every frame. */
static inline void round_place(struct place *place, double device_x, double device_y)
{
    int x = round_half_up(device_x), y = round_half_up(device_y);
    place->exact.x = device_x;
    place->exact.y = device_y;
    place->x = x;
    place->y = y;
    place->is_inside = (unsigned)(x - inside.left) < inside.across && (unsigned)(y - inside.bottom) < inside.up;
}

void settle(struct place *place, double device_x, double device_y)
{
    round_place(place, device_x, device_y);
}

void locate(struct place *place, double x, double y)
{
    const struct matrix *m = &to_device;
    if (is_upright)
        round_place(place, m->xx * x + m->x0, m->yy * y + m->y0);
    else
        round_place(place, m->xx * x + m->xy * y + m->x0, m->yx * x + m->yy * y + m->y0);
}
