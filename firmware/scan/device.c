/* A frame buffer, as the interpreter's device: its size, its pages and its switches. */
#include <display-file.h>
#include "scan.h"

static unsigned depth;

int device_measure(void)
{
    if (FRAME_WIDTH == device.width && FRAME_HEIGHT == device.height && FRAME_DEPTH == depth)
        return 0;
    depth = FRAME_DEPTH;
    /* Lines are not cut to the screen, for a shorter line would have other pixels. */
    struct box all = {-DF_MAX_COORDINATE, -DF_MAX_COORDINATE, DF_MAX_COORDINATE, DF_MAX_COORDINATE};
    device = (struct device){FRAME_WIDTH, FRAME_HEIGHT, .scale = {1, 1}, .view = all, .reach = all};
    return 1;
}

void device_take_clip(void)
{
    pen.left = larger(0, round_half_up(clip_box.left));
    pen.top = larger(0, round_half_up(clip_box.bottom));
    pen.columns = larger(0, smaller(device.width, round_half_up(clip_box.right) + 1) - pen.left);
    pen.rows = larger(0, smaller(device.height, round_half_up(clip_box.top) + 1) - pen.top);
}

void device_take_colour(void)
{
    pen.value = pixel_value(state.colour);
    if (depth == 8 && state.colour & DF_RGB_FLAG && DF_RGB(VIDEO_PALETTE(pen.value)) != state.colour)
        SYSTEM_WARN = (unsigned)"the lookup table's 256 entries are used up, so further colours are "
                                "drawn as the nearest of those; 24 bits a pixel show them all";
}

void device_take_pen(void)
{
    pen.style = state.style;
    pen.width = state.width;
    pen.is_patterned = (state.fill_pattern[0] & state.fill_pattern[1]) != 0xffffffff;
    if (pen.is_patterned)
        pen.background = pixel_value(state.fill_background);
}

void device_clear(unsigned next)
{
    SPAN_VALUE = 0;
    for (int y = 0; y < device.height; y++)
        SPAN_CLEAR_ROW = y;
}

void device_wait(int moment)
{
    int irq = moment == DF_NEXT_RETRACE ? IRQ_RETRACE : IRQ_FRAME;
    VIDEO_PENDING = 1 << irq;
    wait_for_interrupt(irq);
}

/* The video controller refreshes the picture, whatever the display file does. */
void device_jump_back(void) {}

static unsigned page_address(unsigned page)
{
    if (page >= FRAME_PAGES)
        fail("the frame buffer has no such page in this mode");
    return page * FRAME_PAGE_BYTES;
}

int device_set(int opcode, const int *a)
{
    switch (opcode) {
    case DF_RASTEROP: PORT_RASTER_OP = a[0]; return 1;
    case DF_PALETTE:  set_palette_entry(a[0], a[1]); return 1;
    case DF_DRAWPAGE: PORT_PAGE = page_address(a[0]); return 1;
    case DF_SHOWPAGE: VIDEO_START = page_address(a[0]); return 1;
    case DF_ALGORITHM:
        if (!select_algorithm(a[0]))
            fail("there is no algorithm with this code");
        return 1;
    }
    return 0;
}
