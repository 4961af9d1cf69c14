/* Liang and Barsky's line clipping. A point a + u(b − a) is inside an edge where u·p ≤ q. The line
   enters where p < 0 and leaves where p > 0; what is left is from the last entry to the first exit. */
#include "interpreter.h"

int clip_liang_barsky(struct point *a, struct point *b, const struct box *box)
{
    double dx = b->x - a->x, dy = b->y - a->y;
    double ps[] = {-dx, dx, -dy, dy};
    double qs[] = {a->x - box->left, box->right - a->x, a->y - box->bottom, box->top - a->y};
    double u1 = 0, u2 = 1;

    for (int edge = 0; edge < 4; edge++) {
        double p = ps[edge], q = qs[edge], r = q / p;
        if (p < 0 && r > u1)
            u1 = r;
        if (p > 0 && r < u2)
            u2 = r;
        /* With p = 0 the line is parallel to the edge, and q says on which side. */
        if (u1 > u2 || (p == 0 && q < 0))   /* step: edge p q r u1 u2 */
            return 0;
    }

    double x0 = a->x + u1 * dx, y0 = a->y + u1 * dy;
    double x1 = a->x + u2 * dx, y1 = a->y + u2 * dy;
    *a = (struct point){x0, y0};            /* step: u1 u2 x0 y0 x1 y1 */
    *b = (struct point){x1, y1};
    return 1;
}
