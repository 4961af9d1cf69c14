/* The line straight from its equation, y = mx + b: a multiplication and a rounding for each pixel. */
#include "scan.h"

void line_slope_intercept(int x0, int y0, int x1, int y1)
{
    int dx = x1 - x0;
    int dy = y1 - y0;
    double m = dx ? (double)dy / dx : 0;
    double b = y0 - m * x0;

    if (magnitude(dx) >= magnitude(dy)) {
        int x_step = dx < 0 ? -1 : 1;
        for (int x = x0; x != x1 + x_step; x += x_step) {
            double exact = m * x + b;
            int y = round_half_up(exact);
            plot(x, y);                 /* step: exact x y */
        }
    } else {
        /* Steep: a pixel for each column would leave gaps, so solve for x. A vertical has no slope. */
        int y_step = dy < 0 ? -1 : 1;
        for (int y = y0; y != y1 + y_step; y += y_step) {
            double exact = dx ? (y - b) / m : x0;
            int x = round_half_up(exact);
            plot(x, y);                 /* step: exact x y */
        }
    }
}
