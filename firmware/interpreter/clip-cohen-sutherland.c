/* Cohen and Sutherland's line clipping. An outcode has a bit for each edge that a point is beyond. */
#include "interpreter.h"

enum { LEFT = 1, RIGHT = 2, BOTTOM = 4, TOP = 8 };

static int outcode(const struct point *p, const struct box *box)
{
    return (p->x < box->left ? LEFT : p->x > box->right ? RIGHT : 0)
         | (p->y < box->bottom ? BOTTOM : p->y > box->top ? TOP : 0);
}

int clip_line(struct point *a, struct point *b, const struct box *box)
{
    /* Four cuts at most; only rounding at a corner could ask for more. */
    for (int cuts = 0; cuts <= 4; cuts++) {
        int code_a = outcode(a, box), code_b = outcode(b, box);
        if ((code_a | code_b) == 0)
            return 1;
        if (code_a & code_b)
            return 0;

        /* Slide an outside end along the line, to an edge that it is beyond. */
        struct point *end = code_a ? a : b;
        int code = code_a ? code_a : code_b;
        double dx = b->x - a->x, dy = b->y - a->y;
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
