/* An anti-aliased line, after Xiaolin Wu. At each step the true line passes between two pixels, and
   they share the intensity: the nearer gets more. */
#include "scan.h"

void line_antialiased(int x0, int y0, int x1, int y1)
{
    int dx = x1 - x0;
    int dy = y1 - y0;
    int is_steep = magnitude(dy) > magnitude(dx);
    int steps = larger(magnitude(dx), magnitude(dy));
    double x_increment = steps ? (double)dx / steps : 0;
    double y_increment = steps ? (double)dy / steps : 0;

    for (int k = 0; k <= steps; k++) {
        double exact_x = x0 + k * x_increment, exact_y = y0 + k * y_increment;
        int x = round_down(exact_x), y = round_down(exact_y);
        /* What is left over goes to the next pixel across the line. */
        double share = 1 - (is_steep ? exact_x - x : exact_y - y);
        plot_shared(x, y, is_steep, share);     /* step: exact_x exact_y x y share */
    }
}
