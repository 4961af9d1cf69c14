/* Page flipping: the cure for tearing, by drawing in one page while the other is on show */
#include <display-file.h>
#include <graphics.h>

int main(void)
{
    int width = getmaxx() + 1, height = getmaxy() + 1, step = width / 32;
    for (int x = 0, page = 1; !kbhit(); x = (x + step) % (width - 4 * step), page = !page) {
        setactivepage(page);
        DISPLAY(DF_COLOR, BLUE);
        DISPLAY(DF_FILLPOLYGON, 0, 0, width, 0, width, height, 0, height);
        DISPLAY(DF_COLOR, WHITE);
        DISPLAY(DF_FILLPOLYGON, x, 0, x + 4 * step, 0, x + 4 * step, height, x, height);
        setvisualpage(page);
    }
    return 0;
}
