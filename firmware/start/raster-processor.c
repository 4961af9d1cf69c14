/* The display processor's main loop on a frame buffer. */
#include <flyback.h>
#include "../interpreter/interpreter.h"

void _start(void)
{
    for (;;) {
        wait_for_interrupt(IRQ_DISPLAY);
        run_display_file();
    }
}
