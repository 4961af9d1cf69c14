/* Cohen and Sutherland's line clipping. An outcode has a bit for each edge that a point is beyond. */
#include "interpreter.h"

enum { LEFT = 1, RIGHT = 2, BOTTOM = 4, TOP = 8 };

static int outcode(double x, double y, const struct box *box)
{
    return (x < box->left ? LEFT : x > box->right ? RIGHT : 0)
         | (y < box->bottom ? BOTTOM : y > box->top ? TOP : 0);
}

int clip_cohen_sutherland(struct point *a, struct point *b, const struct box *box)
{
    /* Four cuts at most; only rounding at a corner could ask for more. */
    for (int cuts = 0; cuts <= 4; cuts++) {
        double x0 = a->x, y0 = a->y, x1 = b->x, y1 = b->y;
        int code0 = outcode(x0, y0, box), code1 = outcode(x1, y1, box);
        if ((code0 | code1) == 0)       /* step: x0 y0 x1 y1 code0 code1 */
            return 1;
        if (code0 & code1)
            return 0;

        /* Slide an outside end along the line, to an edge that it is beyond. */
        struct point *end = code0 ? a : b;
        int code = code0 ? code0 : code1;
        double dx = x1 - x0, dy = y1 - y0;
        if (code & (LEFT | RIGHT)) {
            double edge = code & LEFT ? box->left : box->right;
            end->y += (edge - end->x) * dy / dx;
            end->x = edge;
        } else {
            double edge = code & BOTTOM ? box->bottom : box->top;
            end->x += (edge - end->y) * dx / dy;
            end->y = edge;
        }
    }
    return 0;
}
