/* Growing picture: ever more lines, until a vector display can no longer keep up */
/* Machine: vector */
#include <graphics.h>
#include <math.h>

int main(void)
{
    int driver = DETECT, mode;
    initgraph(&driver, &mode, "");
    int xc = getmaxx() / 2, yc = getmaxy() / 2, x = xc, y = yc;

    for (int i = 1; i <= 2000; i++) {
        double r = 0.96 * yc * sqrt(i / 2000.0), angle = i * 1.2626;
        int to_x = xc + r * cos(angle), to_y = yc + r * sin(angle);
        line(x, y, to_x, to_y);
        x = to_x;
        y = to_y;
        delay(4);
    }
    getch();
    return 0;
}
