/* Rectangles of pixels, copied by the CPU through its own pixel port.

   An image is its width and height less one, as two bytes each, then the pixels' values by rows:
   a byte each, or three at a depth of 24. It need not be aligned. */
#include <stdlib.h>

#include "bgi.h"
#include "picture.h"

#define HEADER 4

static int bytes_per_pixel(void)
{
    return has_frame_buffer() && FRAME_DEPTH == 24 ? 3 : 1;
}

static inline unsigned load(const unsigned char *from, int count)
{
    return count == 1 ? from[0] : from[0] | from[1] << 8 | (count == 3 ? from[2] << 16 : 0);
}

static inline void store(unsigned char *to, int count, unsigned value)
{
    for (; count > 0; count--, value >>= 8)
        *to++ = value;
}

static int side(int from, int to) { return abs(in_range(to) - in_range(from)) + 1; }

void __ready_pixel_port(void)
{
    /* Where the CPU draws, it has one port for both jobs, and a line may have left it at xor. */
    __use_fill(__device_color(__bgi.color), NULL);
    display_finish();
}

static int can_copy(void)
{
    if (!has_frame_buffer()) {
        SYSTEM_WARN = (unsigned)"getimage and putimage are skipped: this display has no frame "
                                "buffer to copy pixels from or to";
        return 0;
    }
    __ready_pixel_port();
    return 1;
}

void __copy_row(const void *pixels, int bytes_each, unsigned from, unsigned step, int x, int y,
                int length)
{
    SPAN_SOURCE = (unsigned)pixels;
    SPAN_SOURCE_BYTES = bytes_each;
    SPAN_SOURCE_X = from;
    SPAN_SOURCE_STEP = step;
    SPAN_X = x;
    SPAN_Y = y;
    SPAN_COPY = length;
}

unsigned imagesize(int left, int top, int right, int bottom)
{
    return HEADER + side(left, right) * side(top, bottom) * bytes_per_pixel();
}

void getimage(int left, int top, int right, int bottom, void *image)
{
    unsigned char *bytes = image;
    int width = side(left, right), height = side(top, bottom), size = bytes_per_pixel();
    store(bytes, 2, width - 1);
    store(bytes + 2, 2, height - 1);
    if (!can_copy())
        return;
    unsigned columns = FRAME_WIDTH, rows = FRAME_HEIGHT;
    left = screen_x(least(left, right));
    top = screen_y(least(top, bottom));
    bytes += HEADER;
    for (int y = top; y < top + height; y++)
        for (int x = left; x < left + width; x++, bytes += size)
            store(bytes, size, (unsigned)x < columns && (unsigned)y < rows ? PIXEL(x, y) : 0);
}

static void put_saved_image(int left, int top, const unsigned char *bytes, int operation)
{
    int width = load(bytes, 2) + 1, height = load(bytes + 2, 2) + 1, size = bytes_per_pixel();
    left = screen_x(left);
    top = screen_y(top);

    struct viewporttype box = {0, 0, getmaxx(), getmaxy()};
    if (__bgi.viewport.clip)
        box = __bgi.viewport;
    int first = most(left, box.left), last = least(left + width - 1, box.right);
    PORT_RASTER_OP = operation < NOT_PUT ? operation : RASTER_COPY;
    for (int y = most(top, box.top); y <= least(top + height - 1, box.bottom); y++) {
        const unsigned char *from = bytes + HEADER + ((y - top) * width + first - left) * size;
        if (operation != NOT_PUT && operation != TRANSPARENT_PUT) {
            __copy_row(from, size, 0, ONE_SOURCE_PIXEL, first, y, last - first + 1);
            continue;
        }
        for (int x = first; x <= last; x++, from += size) {
            unsigned value = load(from, size);
            /* The port's own "not" would turn all eight bits, and leave the sixteen colours. */
            if (operation == NOT_PUT)
                PIXEL(x, y) = value ^ (size == 3 ? 0xffffff : WHITE);
            else if (value != load(bytes + HEADER, size))
                PIXEL(x, y) = value;
        }
    }
    PORT_RASTER_OP = RASTER_COPY;
}

void __put_sized_image(int left, int top, const void *image, int operation, int width, int height)
{
    const unsigned char *bytes = image;
    if (!image)
        SYSTEM_WARN = (unsigned)"putimage is skipped: its image is a null pointer";
    if (!image || !can_copy())
        return;
    if ((load(bytes, 2) | load(bytes + 2, 2) << 16) == LOADED_IMAGE) {
        __put_loaded_image(left, top, image, operation, width, height);
        return;
    }
    if (width || height)
        SYSTEM_WARN = (unsigned)"putimage does not stretch what getimage saved: it keeps its size";
    put_saved_image(left, top, bytes, operation);
}

void putimage(int left, int top, const void *image, int operation)
{
    __put_sized_image(left, top, image, operation, 0, 0);
}
