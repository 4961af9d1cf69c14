/* Circles, ellipses and their arcs: by the device's own routines where it has them and the axes
   stay upright, and otherwise as chords. */
#include <display-file.h>
#include <math.h>
#include "interpreter.h"

#define MOST_CHORDS 1024

/* An ellipse as it lies on the device. */
struct oval {
    struct place centre;
    struct point u, v; /* from the centre to the points at 0° and 90° */
    double radius;     /* the largest, roughly */
    int rx, ry;        /* if it is upright */
    int is_upright;
};

static void place_oval(struct oval *oval, int xc, int yc, int rx, int ry)
{
    const struct matrix *m = &to_device;
    locate(&oval->centre, xc, yc);
    double ux = oval->u.x = m->xx * rx, uy = oval->u.y = m->yx * rx;
    double vx = oval->v.x = m->xy * ry, vy = oval->v.y = m->yy * ry;
    double across = fabs(ux) + fabs(vx), down = fabs(uy) + fabs(vy);
    int is_upright = uy == 0 && vx == 0;
    /* A turned circle is still upright, and so is an ellipse after a quarter turn. */
    if (!is_upright && fabs(ux * uy + vx * vy) < 1e-6) {
        is_upright = 1;
        across = sqrt(ux * ux + vx * vx);
        down = sqrt(uy * uy + vy * vy);
    }
    oval->radius = across > down ? across : down;
    oval->rx = round_half_up(across);
    oval->ry = round_half_up(down);
    oval->is_upright =
        is_upright && oval->radius <= DF_MAX_COORDINATE && is_within_reach(&oval->centre);
}

/* Enough for a whole turn that none strays by more than about a unit of the device. */
static int chords_for(const struct oval *oval)
{
    return 4 * clamp(sqrt(oval->radius) * 0.6 + 1, 2, MOST_CHORDS / 4);
}

/* Series do for so small an angle, and are far cheaper than sin and cos. */
static struct point small_turn(double t)
{
    double t2 = t * t;
    double sine = t * (1 - t2 / 6 * (1 - t2 / 20 * (1 - t2 / 42)));
    return (struct point){sqrt(1 - sine * sine), sine};
}

/* `from` and `to` are the cosine and sine at each end, and `angle` is that of one chord. */
static void draw_chords(const struct oval *oval, struct point from, struct point to, int chords,
                        double angle)
{
    struct point turn = small_turn(angle);
    double x = oval->centre.exact.x, y = oval->centre.exact.y, c = from.x, s = from.y;
    struct place ends[2];
    for (int i = 0; i <= chords; i++) {
        settle(&ends[i & 1], x + c * oval->u.x + s * oval->v.x, y + c * oval->u.y + s * oval->v.y);
        if (i > 0)
            draw_segment(&ends[~i & 1], &ends[i & 1], i == 1 ? NEW_LINE : CONTINUED_LINE);
        double turned = c * turn.x - s * turn.y;
        s = i + 1 < chords ? s * turn.x + c * turn.y : to.y;
        c = i + 1 < chords ? turned : to.x;
    }
}

void draw_ellipse(int xc, int yc, int rx, int ry, int is_circle)
{
    if (rx < 0 || ry < 0)
        return;
    struct oval o;
    place_oval(&o, xc, yc, rx, ry);
    if (o.is_upright && device_ellipse(o.centre.x, o.centre.y, o.rx, o.ry, is_circle && o.rx == o.ry))
        return;
    int chords = chords_for(&o);
    draw_chords(&o, (struct point){1, 0}, (struct point){1, 0}, chords, 2 * M_PI / chords);
}

static struct point spoke(const struct oval *o, struct point turn)
{
    return (struct point){turn.x * o->u.x + turn.y * o->v.x, turn.x * o->u.y + turn.y * o->v.y};
}

/* The angles are those of x = rx cos θ and y = ry sin θ. */
void draw_arc(int xc, int yc, int rx, int ry, int start, int end)
{
    int sweep = (end % 360 - start % 360 + 720) % 360;
    if (rx < 0 || ry < 0 || (sweep == 0 && start != end)) {
        draw_ellipse(xc, yc, rx, ry, rx == ry);
        return;
    }
    struct oval o;
    place_oval(&o, xc, yc, rx, ry * y_upwards());
    struct point from = direction_of(start % 360), to = direction_of(end % 360);

    double area = o.u.x * o.v.y - o.u.y * o.v.x;
    struct sector sector = {spoke(&o, area > 0 ? from : to), spoke(&o, area > 0 ? to : from), sweep > 180};
    if (o.is_upright && o.rx > 0 && o.ry > 0 && device_arc(o.centre.x, o.centre.y, o.rx, o.ry, &sector))
        return;
    int chords = chords_for(&o) * sweep / 360 + 1;
    draw_chords(&o, from, to, chords, sweep * (M_PI / 180) / chords);
}

void fill_ellipse(int xc, int yc, int rx, int ry)
{
    if (rx < 0 || ry < 0)
        return;
    struct oval o;
    place_oval(&o, xc, yc, rx, ry);
    if (o.is_upright) {
        device_fill_ellipse(o.centre.x, o.centre.y, o.rx, o.ry);
        return;
    }
    int chords = chords_for(&o);
    struct point turn = small_turn(2 * M_PI / chords), at = {1, 0};
    for (int i = 0; i < chords; i++) {
        struct point offset = spoke(&o, at);
        outline[i] = (struct point){o.centre.exact.x + offset.x, o.centre.exact.y + offset.y};
        at = (struct point){at.x * turn.x - at.y * turn.y, at.y * turn.x + at.x * turn.y};
    }
    fill_outline(chords);
}
