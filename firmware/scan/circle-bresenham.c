/* Bresenham's circle. d is the sum of the two candidate pixels' errors, x² + y² − r²: negative while
   the outer one is the nearer. */
#include "scan.h"

void circle_bresenham(int xc, int yc, int r)
{
    int x = 0;
    int y = r;
    int d = 3 - 2 * r;

    plot_octants(xc, yc, x, y);
    while (x < y) {
        if (d < 0) {                    /* step: d */
            d += 4 * x + 6;
        } else {
            d += 4 * (x - y) + 10;
            y--;
        }
        x++;
        /* A last step past the diagonal lands on the mirror image of the step before. */
        if (x <= y)                     /* then: x y */
            plot_octants(xc, yc, x, y);
    }
}
