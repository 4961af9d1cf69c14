/* The midpoint ellipse. p is ry²x² + rx²y² − rx²ry² at the midpoint of the two candidate pixels.
   It has quarters and outgrows an int, so it is a double. */
#include "scan.h"

void ellipse_midpoint(int xc, int yc, int rx, int ry)
{
    double rx2 = (double)rx * rx;
    double ry2 = (double)ry * ry;
    int x = 0;
    int y = ry;
    plot_quadrants(xc, yc, x, y);

    /* Region 1: the slope is gentler than −1, so x leads. */
    double p = ry2 - rx2 * ry + rx2 / 4;
    while (ry2 * x < rx2 * y) {
        x++;
        if (p >= 0) {                   /* step: p; region 1 */
            y--;
            p -= 2 * rx2 * y;
        }
        p += 2 * ry2 * x + ry2;
        plot_quadrants(xc, yc, x, y);   /* then: x y */
    }

    /* Region 2: steeper, so y leads. */
    p = ry2 * (x + 0.5) * (x + 0.5) + rx2 * (y - 1) * (y - 1) - rx2 * ry2;
    while (y > 0) {
        y--;
        if (p <= 0 && x < rx) {         /* step: p; region 2 */
            x++;
            p += 2 * ry2 * x;
        }
        p += rx2 - 2 * rx2 * y;
        plot_quadrants(xc, yc, x, y);   /* then: x y */
    }

    /* A very flat ellipse comes down to the axis before it has reached its tip. */
    while (x < rx) {
        x++;
        plot_quadrants(xc, yc, x, y);   /* step: x y; the tip */
    }
}
