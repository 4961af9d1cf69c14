/* The circle straight from its equation, y = √(r² − x²). One pixel for each column leaves gaps
   where the curve is steep. */
#include <math.h>
#include "scan.h"

void circle_polynomial(int xc, int yc, int r)
{
    for (int x = 0; x <= r; x++) {
        double exact = sqrt(r * r - x * x);
        int y = round_half_up(exact);
        plot_quadrants(xc, yc, x, y);   /* step: exact x y */
    }
}
