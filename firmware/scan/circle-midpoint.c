/* The midpoint circle. p is x² + y² − r² at the midpoint of the two candidate pixels, less a
   quarter: negative while that point is inside the circle. */
#include "scan.h"

void circle_midpoint(int xc, int yc, int r)
{
    int x = 0;
    int y = r;
    int p = 1 - r;

    plot_octants(xc, yc, x, y);
    while (x < y) {
        if (p < 0) {                    /* step: p */
            p += 2 * x + 3;
        } else {
            p += 2 * (x - y) + 5;
            y--;
        }
        x++;
        /* A last step past the diagonal lands on the mirror image of the step before. */
        if (x <= y)                     /* then: x y */
            plot_octants(xc, yc, x, y);
    }
}
