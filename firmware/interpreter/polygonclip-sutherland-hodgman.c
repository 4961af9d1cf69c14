/* Sutherland and Hodgman's polygon clipping: against one edge of the box at a time. Each side, from
   s to p, puts out its crossing of that edge if it has one, and then p if that is inside. */
#include "interpreter.h"

enum { LEFT, RIGHT, BOTTOM, TOP };

static int is_inside(struct point p, int edge, double at)
{
    return edge == LEFT ? p.x >= at : edge == RIGHT ? p.x <= at : edge == BOTTOM ? p.y >= at : p.y <= at;
}

static struct point crossing(struct point s, struct point p, int edge, double at)
{
    if (edge == LEFT || edge == RIGHT)
        return (struct point){at, s.y + (at - s.x) * (p.y - s.y) / (p.x - s.x)};
    return (struct point){s.x + (at - s.y) * (p.x - s.x) / (p.y - s.y), at};
}

int polygonclip_sutherland_hodgman(struct point *points, int count, const struct box *box)
{
    static struct point out[MOST_CORNERS];
    double edges[] = {box->left, box->right, box->bottom, box->top};

    for (int edge = LEFT; edge <= TOP; edge++) {
        int kept = 0, first = 0;
        for (int i = 0; i < count; i++) {
            struct point s = points[i], p = points[(i + 1) % count];
            int s_in = is_inside(s, edge, edges[edge]), p_in = is_inside(p, edge, edges[edge]);
            if (s_in != p_in)
                out[kept++] = crossing(s, p, edge, edges[edge]);
            if (p_in)
                out[kept++] = p;
            first = kept;               /* step: edge s p s_in p_in output=out[first:kept] */
        }
        for (count = 0; count < kept; count++)
            points[count] = out[count];
    }
    return count;
}
