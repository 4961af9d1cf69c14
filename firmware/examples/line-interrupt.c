/* Line interrupt: every pixel is 0, and its colour is changed in the horizontal retrace */
/* Machine: shadow-mask */
#include <conio.h>
#include <flyback.h>
#include <stdio.h>

#define BANDS 12

static int band;

static void next_band(void)
{
    band = (band + 1) % BANDS;
    VIDEO_PALETTE(0) = 0x1400e0 + band * (0x140c00 - 0x12);
    VIDEO_LINE_COMPARE = (band + 1) * VIDEO_V_ACTIVE / BANDS - 1;
    VIDEO_PENDING = 1 << IRQ_LINE;
}

int main(void)
{
    if (!(SYSTEM_FEATURES & HAS_FRAME_BUFFER)) {
        puts("Only a raster machine has lines to interrupt on.");
        return 0;
    }
    band = -1;
    next_band();
    on_interrupt(IRQ_LINE, next_band);
    getch();
    return 0;
}
