/* Single pixels.

   putpixel is queued like any other call. But getpixel has to wait for the queue to be drawn, and
   while it stays so, both go straight to the CPU's own pixel port. That keeps a recursive fill
   fast, and cannot put writes out of order. */
#include "bgi.h"

#define REMEMBERED 4

/* These hold while __queue_is_drawn does. */
static unsigned width, height;
static struct { unsigned value; int color; } read[REMEMBERED];
static struct { int color, is_known; unsigned value; } written;

/* Nothing can be drawn off the screen, so a recursive fill that saw black there would never end.
   It sees its own colour instead. */
static int color_outside;

static void wait_for_queue(void)
{
    display_finish();
    width = FRAME_WIDTH;
    height = FRAME_HEIGHT;
    for (int i = 0; i < REMEMBERED; i++)
        read[i].color = NO_COLOR;
    written.is_known = 0;
    color_outside = BLACK;
    __queue_is_drawn = 1;
}

static void queue_pixel(int x, int y, int color)
{
    __use_pen(__device_color(color), SOLID_BITS, 1, RASTER_COPY);
    DISPLAY(DF_POINT, in_range(x), in_range(y));
}

void putpixel(int x, int y, int color)
{
    x += __bgi.viewport.left;
    y += __bgi.viewport.top;
    if (!__queue_is_drawn) {
        queue_pixel(x, y, color);
        return;
    }
    color_outside = color;
    if ((unsigned)x >= width || (unsigned)y >= height || is_clipped(x, y))
        return;
    if (written.is_known && written.color == color) {
        PIXEL(x, y) = written.value;
        return;
    }
    /* The display processor chooses a colour's value, so let it draw one and read that back.
       If there is a known colour already, the program is changing colours: go back to the queue. */
    int is_first = !written.is_known;
    queue_pixel(x, y, color);
    if (is_first) {
        wait_for_queue();
        written.color = color_outside = color;
        written.value = PIXEL(x, y);
        written.is_known = 1;
    }
}

int getpixel(int x, int y)
{
    if (!__queue_is_drawn) {
        if (!has_frame_buffer()) {
            /* This answer makes a recursive fill stop after its first pixel. */
            SYSTEM_WARN = (unsigned)"getpixel cannot work: this machine has no frame buffer to "
                                    "read, so it gives the colour last drawn in";
            return __queued_color == NO_COLOR ? __bgi.color : __queued_color;
        }
        wait_for_queue();
    }
    x += __bgi.viewport.left;
    y += __bgi.viewport.top;
    if ((unsigned)x >= width || (unsigned)y >= height || is_clipped(x, y))
        return color_outside;
    unsigned value = PIXEL(x, y), slot = value % REMEMBERED;
    if (read[slot].color == NO_COLOR || read[slot].value != value) {
        read[slot].value = value;
        read[slot].color = __color_of_pixel(value);
    }
    return read[slot].color;
}

/* The display processor chooses a colour's value, so let it draw one in the corner and read that. */
int getdisplaycolor(int color)
{
    if (!has_frame_buffer())
        return color;
    int x = __bgi.viewport.left, y = __bgi.viewport.top;
    display_finish();
    unsigned corner = PIXEL(x, y);
    queue_pixel(x, y, color);
    display_finish();
    int shown = __color_of_pixel(PIXEL(x, y));
    PIXEL(x, y) = corner;
    return shown;
}
