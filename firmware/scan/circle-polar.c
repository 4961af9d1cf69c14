/* The circle in polar form, x = r cos θ and y = r sin θ. Steps of at most 1/r radians leave no
   gaps, but some land on the same pixel twice. */
#include <math.h>
#include "scan.h"

void circle_polar(int xc, int yc, int r)
{
    int steps = r * M_PI / 4 + 1;
    for (int k = 0; k <= steps; k++) {
        double theta = 45.0 * k / steps;
        double exact_x = r * cos(theta * (M_PI / 180));
        double exact_y = r * sin(theta * (M_PI / 180));
        int x = round_half_up(exact_x), y = round_half_up(exact_y);
        plot_octants(xc, yc, x, y);     /* step: theta exact_x exact_y x y */
    }
}
