/* The ellipse in polar form, x = rx cos θ and y = ry sin θ. The longer radius sets the step, so
   there are no gaps, but many pixels are plotted twice. */
#include <math.h>
#include "scan.h"

void ellipse_polar(int xc, int yc, int rx, int ry)
{
    int steps = larger(rx, ry) * M_PI / 2 + 1;
    for (int k = 0; k <= steps; k++) {
        double theta = 90.0 * k / steps;
        double exact_x = rx * cos(theta * (M_PI / 180));
        double exact_y = ry * sin(theta * (M_PI / 180));
        int x = round_half_up(exact_x), y = round_half_up(exact_y);
        plot_quadrants(xc, yc, x, y);   /* step: theta exact_x exact_y x y */
    }
}
