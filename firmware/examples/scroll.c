/* Scrolling: the picture is drawn once, and only the start address moves */
/* Machine: shadow-mask */
#include <flyback.h>
#include <graphics.h>
#include <stdio.h>

int main(void)
{
    if (!(SYSTEM_FEATURES & HAS_FRAME_BUFFER)) {
        puts("Only a raster machine has a start address.");
        return 0;
    }
    /* The same picture in two pages, one after the other, makes an endless band. */
    int height = getmaxy() + 1;
    for (int page = 0; page < 2; page++) {
        setactivepage(page);
        for (int i = 0; i < 6; i++) {
            setcolor(LIGHTBLUE + i);
            circle(getmaxx() * (i + 1) / 7, height * (2 * i + 1) / 12, height / 13);
        }
    }
    closegraph();

    for (int row = 0; !kbhit(); row = (row + 1) % height) {
        VIDEO_PENDING = 1 << IRQ_RETRACE;
        wait_for_interrupt(IRQ_RETRACE);
        VIDEO_START = row * FRAME_STRIDE;
    }
    return 0;
}
