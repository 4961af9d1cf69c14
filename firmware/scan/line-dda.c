/* The digital differential analyser: one pixel along the major axis and the slope along the other,
   in floating point, rounding each point. */
#include "scan.h"

void line_dda(int x0, int y0, int x1, int y1)
{
    int dx = x1 - x0;
    int dy = y1 - y0;
    int steps = larger(magnitude(dx), magnitude(dy));
    double x_increment = steps ? (double)dx / steps : 0;
    double y_increment = steps ? (double)dy / steps : 0;
    double x = x0;
    double y = y0;

    for (int k = 0; k <= steps; k++) {
        int column = round_half_up(x), row = round_half_up(y);
        plot(column, row);              /* step: exact_x=x exact_y=y x=column y=row */
        x += x_increment;
        y += y_increment;
    }
}
