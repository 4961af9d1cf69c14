/* Bouncing ball: animation on two pages; try it with a long phosphor such as P39 or P7 */
#include <graphics.h>

int main(void)
{
    int driver = DETECT, mode;
    initgraph(&driver, &mode, "");

    int radius = getmaxy() / 12 + 1;
    double x = radius, y = 1.5 * radius;
    double dx = getmaxx() / 150.0, dy = 0, gravity = getmaxy() / 1400.0;

    for (int page = 1; !kbhit(); page = !page) {
        setactivepage(page);
        cleardevice();
        setcolor(LIGHTBLUE);
        rectangle(0, 0, getmaxx(), getmaxy());
        for (int ring = radius; ring > 0; ring -= 4) {
            setcolor(ring == radius ? WHITE : YELLOW);
            circle(x, y, ring);
        }
        setvisualpage(page);

        if (x + dx < radius || x + dx > getmaxx() - radius)
            dx = -dx;
        x += dx;
        if (y + dy + gravity > getmaxy() - radius) {
            dy = -dy;
        } else {
            y += dy + gravity / 2;
            dy += gravity;
        }
    }
    closegraph();
    return 0;
}
