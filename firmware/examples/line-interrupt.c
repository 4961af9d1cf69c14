/* Line interrupt: every pixel is 0, and its colour is changed in the horizontal retrace */
/* Machine: shadow-mask */
#include <conio.h>
#include <flyback.h>
#include <stdio.h>

#define BANDS 12

static int band;

/* The blanking lasts 160 dots, which on_interrupt would spend on saving registers. A handler that calls nothing
   saves only the few that it uses. */
__attribute__((interrupt)) static void start_band(void)
{
    VIDEO_PALETTE(0) = 0x1400e0 + band * (0x140c00 - 0x12);
    VIDEO_LINE_COMPARE = (band + 1) * VIDEO_V_ACTIVE / BANDS - 1;
    VIDEO_PENDING = 1 << IRQ_LINE;
    band = (band + 1) % BANDS;
}

int main(void)
{
    if (!(SYSTEM_FEATURES & HAS_FRAME_BUFFER)) {
        puts("Only a raster machine has lines to interrupt on.");
        return 0;
    }
    VIDEO_LINE_COMPARE = VIDEO_V_ACTIVE - 1;
    __builtin_csr_write(CSR_MTVEC, (unsigned)start_band);
    __builtin_csr_set(CSR_MIE, 1 << IRQ_LINE);
    __builtin_csr_set(CSR_MSTATUS, MSTATUS_MIE);
    while (!kbhit())
        __builtin_wfi();
    return 0;
}
