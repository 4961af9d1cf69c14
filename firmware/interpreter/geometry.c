/* From a display file's coordinates, through the window, to the device's. */
#include <math.h>
#include "interpreter.h"

struct device device;
struct matrix to_device;
struct box clip_box;

/* `clip_box` in whole units, and whether `to_device` only scales and moves. */
static struct { int left, bottom; unsigned across, up; } inside;
static int is_upright;

/* First b, then a. */
static struct matrix multiply(struct matrix a, struct matrix b)
{
    return (struct matrix){
        a.xx * b.xx + a.xy * b.yx, a.xx * b.xy + a.xy * b.yy, a.xx * b.x0 + a.xy * b.y0 + a.x0,
        a.yx * b.xx + a.yy * b.yx, a.yx * b.xy + a.yy * b.yy, a.yx * b.x0 + a.yy * b.y0 + a.y0,
    };
}

/* The window's edges land on the outermost pixels, with its bottom at the bottom. */
static struct matrix window_to_screen(void)
{
    const struct box *window = &state.window;
    double sx = (device.width - 1) / (window->right - window->left);
    double sy = (device.height - 1) / (window->bottom - window->top);
    return (struct matrix){sx, 0, -sx * window->left, 0, sy, -sy * window->top};
}

/* A hair wider than asked, so that a line along the very edge is not lost to rounding. */
static struct box clip_on_device(void)
{
    const double hair = 1e-6;
    const struct box *reach = &device.reach;
    struct place corners[2];
    locate(&corners[0], state.clip.left, state.clip.bottom);
    locate(&corners[1], state.clip.right, state.clip.top);
    struct point a = corners[0].exact, b = corners[1].exact;
    return (struct box){
        fmax(fmin(a.x, b.x), reach->left) - hair, fmax(fmin(a.y, b.y), reach->bottom) - hair,
        fmin(fmax(a.x, b.x), reach->right) + hair, fmin(fmax(a.y, b.y), reach->top) + hair,
    };
}

void update_geometry(void)
{
    to_device = (struct matrix){device.scale.x, 0, device.origin.x, 0, device.scale.y, device.origin.y};
    if (state.has_window)
        to_device = multiply(to_device, window_to_screen());
    is_upright = to_device.xy == 0 && to_device.yx == 0;
    clip_box = state.has_clip ? clip_on_device() : device.view;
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

void settle(struct place *place, double device_x, double device_y)
{
    int x = round_half_up(device_x), y = round_half_up(device_y);
    place->exact.x = device_x;
    place->exact.y = device_y;
    place->x = x;
    place->y = y;
    place->is_inside = (unsigned)(x - inside.left) < inside.across && (unsigned)(y - inside.bottom) < inside.up;
}

void locate(struct place *place, double x, double y)
{
    const struct matrix *m = &to_device;
    if (is_upright)
        settle(place, m->xx * x + m->x0, m->yy * y + m->y0);
    else
        settle(place, m->xx * x + m->xy * y + m->x0, m->yx * x + m->yy * y + m->y0);
}
