/* The ellipse straight from its equation, y = ry √(1 − x²/rx²). One pixel for each column leaves
   gaps where the curve is steep. */
#include <math.h>
#include "scan.h"

void ellipse_direct(int xc, int yc, int rx, int ry)
{
    for (int x = 0; x <= rx; x++) {
        double exact = rx ? ry * sqrt(rx * rx - x * x) / rx : ry;
        int y = round_half_up(exact);
        plot_quadrants(xc, yc, x, y);   /* step: exact x y */
    }
}
