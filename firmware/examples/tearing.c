/* Tearing: a bar is redrawn in the page on show, while the beam is passing over it */
/* Machine: shadow-mask */
#include <display-file.h>
#include <graphics.h>

static void bar(int color, int left, int right, int top, int bottom)
{
    DISPLAY(DF_COLOR, color);
    DISPLAY(DF_FILLPOLYGON, left, top, right, top, right, bottom, left, bottom);
}

int main(void)
{
    int width = getmaxx() + 1, height = getmaxy() + 1, step = width / 32, band = height / 24;
    for (int x = 0; !kbhit(); x = (x + step) % (width - 4 * step)) {
        /* Band by band from the top, so the screen always holds a whole bar, in two places. */
        for (int y = 0; y < height; y += band) {
            bar(BLUE, 0, width, y, y + band);
            bar(WHITE, x, x + 4 * step, y, y + band);
        }
        display_finish();
        delay(9);
    }
    return 0;
}
