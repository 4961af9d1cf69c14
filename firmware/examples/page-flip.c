/* Page flipping: the cure for tearing, by drawing in one page while the other is on show */
/* Machine: shadow-mask */
#include <graphics.h>

int main(void)
{
    int driver = DETECT, mode;
    initgraph(&driver, &mode, "");
    setbkcolor(BLUE);
    int width = getmaxx() + 1, step = width / 32;
    for (int x = 0, page = 1; !kbhit(); x = (x + step) % (width - 4 * step), page = !page) {
        setactivepage(page);
        cleardevice();
        bar(x, 0, x + 4 * step - 1, getmaxy());
        setvisualpage(page);
    }
    return 0;
}
