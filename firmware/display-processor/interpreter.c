/* The display processor's main loop: fetch an instruction from system memory, and carry it out. */
#include <display-file.h>
#include "../scan/scan.h"
#include "colours.h"

#define MAX_CALL_DEPTH 64
#define WHITE 15
#define STOP 0

/* One more than the most operands, so that a text always ends in a zero. */
static int operands[DF_MAX_OPERANDS + 1];

static unsigned return_stack[MAX_CALL_DEPTH];
static int call_depth;

static int pen_x, pen_y;
static int colour = WHITE;
static int text_size = 1;
static unsigned depth;

static void fail(const char *reason)
{
    SYSTEM_ABORT = (unsigned)reason;
}

/* The CPU may have reshaped the frame buffer since the last instruction. */
static void measure_screen(void)
{
    pen.screen_width = FRAME_WIDTH;
    pen.screen_height = FRAME_HEIGHT;
    if (depth != FRAME_DEPTH) {
        depth = FRAME_DEPTH;
        pen.value = pixel_value(colour);
    }
}

static int clamp(int value, int least, int most)
{
    return larger(least, smaller(value, most));
}

static void move_to(int x, int y)
{
    pen_x = clamp(x, -DF_MAX_COORDINATE, DF_MAX_COORDINATE);
    pen_y = clamp(y, -DF_MAX_COORDINATE, DF_MAX_COORDINATE);
}

static void draw_to(int x, int y)
{
    int from_x = pen_x, from_y = pen_y;
    move_to(x, y);
    draw_line(from_x, from_y, pen_x, pen_y);
}

static void clear(void)
{
    SPAN_VALUE = 0;
    for (unsigned y = 0; y < pen.screen_height; y++)
        SPAN_CLEAR_ROW = y;
}

static void wait_for(int irq)
{
    VIDEO_PENDING = 1 << irq;
    wait_for_interrupt(irq);
}

static unsigned page_address(unsigned page)
{
    if (page >= FRAME_PAGES)
        fail("the frame buffer has no such page in this mode");
    return page * FRAME_PAGE_BYTES;
}

/* Returns the address of the next instruction. */
static unsigned execute(unsigned address)
{
    unsigned header = SYSTEM_WORD(address);
    unsigned count = header >> 8;
    if (count > DF_MAX_OPERANDS)
        fail("this is not a display-file instruction: it has too many operands");
    int *a = operands;
    for (unsigned i = 0; i < count; i++)
        a[i] = SYSTEM_WORD(address + 4 + 4 * i);
    a[count] = 0;
    unsigned next = address + 4 + 4 * count;

    switch (header & 255) {
    case DF_END:  return STOP;
    case DF_JUMP: return a[0];
    case DF_CALL:
        if (call_depth == MAX_CALL_DEPTH)
            fail("calls are nested more than 64 deep");
        return_stack[call_depth++] = next;
        return a[0];
    case DF_RETURN:
        if (call_depth == 0)
            fail("'return' without a 'call'; is an 'end' missing before the subroutine?");
        return return_stack[--call_depth];
    case DF_WAIT:  wait_for(a[0] == DF_NEXT_RETRACE ? IRQ_RETRACE : IRQ_FRAME); break;
    case DF_CLEAR: clear(); break;

    case DF_COLOR:    pen.value = pixel_value(colour = a[0]); break;
    case DF_STYLE:    pen.style = a[0]; break;
    case DF_WIDTH:    pen.width = clamp(a[0], 1, 255); break;
    case DF_RASTEROP: PORT_RASTER_OP = a[0]; break;
    case DF_TEXTSIZE: text_size = clamp(a[0], 1, 64); break;
    case DF_PALETTE:  set_palette_entry(a[0], a[1]); break;
    case DF_DRAWPAGE: PORT_PAGE = page_address(a[0]); break;
    case DF_SHOWPAGE: VIDEO_START = page_address(a[0]); break;
    case DF_ALGORITHM:
        if (!select_algorithm(a[0]))
            fail("there is no algorithm with this code");
        break;

    case DF_MOVE:    move_to(a[0], a[1]); break;
    case DF_RMOVE:   move_to(pen_x + a[0], pen_y + a[1]); break;
    case DF_DRAW:    draw_to(a[0], a[1]); break;
    case DF_RDRAW:   draw_to(pen_x + a[0], pen_y + a[1]); break;
    case DF_POINT:   draw_point(a[0], a[1]); break;
    case DF_LINE:    draw_line(a[0], a[1], a[2], a[3]); break;
    case DF_CIRCLE:  draw_circle(a[0], a[1], a[2]); break;
    case DF_ELLIPSE: draw_ellipse(a[0], a[1], a[2], a[3]); break;
    case DF_POLYGON: draw_polygon((struct vertex *)a, count / 2); break;
    case DF_TEXT:    draw_text(a[0], a[1], (char *)&a[2], text_size); break;

    case DF_FILLPOLYGON:  fill_polygon((struct vertex *)a, count / 2); break;
    case DF_BOUNDARYFILL: boundary_fill(a[0], a[1], pixel_value(a[2]), a[3]); break;
    case DF_FLOODFILL:    flood_fill(a[0], a[1], a[2]); break;

    default: fail("this is not a display-file instruction: its opcode is unknown");
    }
    return next;
}

void _start(void)
{
    pen.width = 1;
    for (;;) {
        unsigned fetched = DISPLAY_FETCH;
        if (fetched == 0) {
            wait_for_interrupt(IRQ_DISPLAY);
            continue;
        }
        if (fetched & DISPLAY_RESTARTED)
            call_depth = 0;
        measure_screen();
        DISPLAY_NEXT = execute(fetched & ~DISPLAY_RESTARTED);
    }
}
