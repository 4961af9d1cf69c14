/* The DDA circle follows dy/dx = −x/y in small steps: x += εy, then y −= εx. Using the new x in the
   second is what closes the curve; with the old one it would spiral outwards. */
#include "scan.h"

void circle_dda(int xc, int yc, int r)
{
    /* ε = 2⁻ⁿ, where 2ⁿ⁻¹ ≤ r ≤ 2ⁿ. */
    double epsilon = 1;
    while (epsilon * r > 1)
        epsilon /= 2;

    double x = r;
    double y = 0;
    double last_y;
    do {
        int column = round_half_up(x), row = round_half_up(y);
        plot_about(xc, yc, column, row);    /* step: exact_x=x exact_y=y x=column y=row */
        last_y = y;
        x += epsilon * y;
        y -= epsilon * x;
    } while (r > 0 && !(last_y > 0 && y <= 0));
}
