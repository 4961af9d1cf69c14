/* 2D transforms as homogeneous matrices. Each multiplies from the left, so a shape undergoes them in
   the order in which they are written. */
#include <display-file.h>
#include <math.h>
#include "interpreter.h"

#define LARGEST_ENTRY 1e9

static struct matrix translation(double tx, double ty)
{
    return (struct matrix){1, 0, tx, 0, 1, ty};
}

/* `d` is the cosine and sine of the angle. */
static struct matrix rotation(struct point d)
{
    return (struct matrix){d.x, -d.y, 0, d.y, d.x, 0};
}

static struct matrix scaling(double sx, double sy)
{
    return (struct matrix){sx, 0, 0, 0, sy, 0};
}

/* Move the point to the origin, transform, and move back. */
static struct matrix about(double x, double y, struct matrix m)
{
    return multiply(translation(x, y), multiply(m, translation(-x, -y)));
}

/* Turn the direction on to the x axis, transform, and turn back. */
static struct matrix along(struct point d, struct matrix m)
{
    return multiply(rotation(d), multiply(m, rotation((struct point){d.x, -d.y})));
}

static struct matrix reflection(double x0, double y0, double x1, double y1)
{
    double dx = x1 - x0, dy = y1 - y0, length = sqrt(dx * dx + dy * dy);
    if (length == 0)
        fail("a line to reflect in needs two different points");
    return about(x0, y0, along((struct point){dx / length, dy / length}, scaling(1, -1)));
}

static struct transform *present(void)
{
    if (!state.has_transform)
        state.transforms[0] = (struct transform){IDENTITY, IDENTITY};
    state.has_transform = 1;
    return &state.transforms[state.push_depth];
}

static void apply(struct matrix m)
{
    struct transform *t = present();
    m = t->own = multiply(m, t->own);
    if (!(fabs(m.xx) + fabs(m.xy) + fabs(m.x0) + fabs(m.yx) + fabs(m.yy) + fabs(m.y0) < LARGEST_ENTRY))
        fail("the transforms have grown too large; is an 'identity' or a 'pop' missing?");
    update_transform();
}

void transform(int opcode, const double *a)
{
    switch (opcode) {
    case DF_TRANSLATE:   apply(translation(a[0], a[1])); break;
    case DF_ROTATE:      apply(about(a[1], a[2], rotation(direction_of(a[0])))); break;
    case DF_SCALE:       apply(about(a[2], a[3], along(direction_of(a[4]), scaling(a[0], a[1])))); break;
    case DF_SHEAR:       apply(about(a[2], a[3], (struct matrix){1, a[0], 0, a[1], 1, 0})); break;
    case DF_REFLECTLINE: apply(reflection(a[0], a[1], a[2], a[3])); break;
    case DF_MATRIX:      apply((struct matrix){a[0], a[1], a[2], a[3], a[4], a[5]}); break;
    case DF_IDENTITY:
        present()->own = (struct matrix)IDENTITY;
        update_transform();
    }
}

void reflect(int axis)
{
    switch (axis) {
    case DF_X_AXIS:       apply(scaling(1, -1)); break;
    case DF_Y_AXIS:       apply(scaling(-1, 1)); break;
    case DF_ORIGIN:       apply(scaling(-1, -1)); break;
    case DF_DIAGONAL:     apply((struct matrix){0, 1, 0, 1, 0, 0}); break;
    case DF_ANTIDIAGONAL: apply((struct matrix){0, -1, 0, -1, 0, 0}); break;
    default:              fail("there is no such axis to reflect in");
    }
}

/* What follows is a part of the picture so far: it is transformed first, and then carried with the whole. */
void push_transform(void)
{
    if (state.push_depth == MAX_PUSH_DEPTH)
        fail("'push' is nested more than 32 deep; is a 'pop' missing?");
    struct transform *t = present();
    t[1] = (struct transform){IDENTITY, multiply(t->outer, t->own)};
    state.push_depth++;
}

void pop_transform(void)
{
    if (state.push_depth == 0)
        fail("'pop' without a 'push'");
    state.push_depth--;
    update_transform();
}
