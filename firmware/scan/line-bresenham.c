/* Bresenham's line. p is twice the major length times how far the true line lies past the
   midpoint of the two candidate pixels, so its sign chooses between them, in integers alone. */
#include "scan.h"

void line_bresenham(int x0, int y0, int x1, int y1)
{
    /* From the left end, so that a line has the same pixels whichever way it is given. */
    int backwards = x1 < x0 || (x1 == x0 && y1 < y0);
    int x = backwards ? x1 : x0;
    int y = backwards ? y1 : y0;
    int dx = magnitude(x1 - x0);
    int dy = magnitude(y1 - y0);
    int y_step = (y1 < y0) == backwards ? 1 : -1;

    plot(x, y);
    if (dx >= dy) {
        int p = 2 * dy - dx;
        for (int k = 0; k < dx; k++) {
            x++;
            if (p >= 0) {               /* step: p */
                y += y_step;
                p -= 2 * dx;
            }
            p += 2 * dy;
            plot(x, y);                 /* then: x y */
        }
    } else {
        /* Steep: x and y change places. */
        int p = 2 * dx - dy;
        for (int k = 0; k < dy; k++) {
            y += y_step;
            if (p >= 0) {               /* step: p */
                x++;
                p -= 2 * dy;
            }
            p += 2 * dx;
            plot(x, y);                 /* then: x y */
        }
    }
}
