/* readimagefile and writeimagefile. The disk decodes a picture; the CPU scales it, finds its
   colours their pixel values, and writes them through its own pixel port. */
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

#include "bgi.h"
#include "picture.h"

#define PICTURE_HEADER 8
#define SLOTS 512
#define MOST_EXACT_COLORS 64
#define NO_VALUE (-1)

/* The colours that this picture has needed so far, as a hash table. An rgb of 0 is a free slot. */
static struct known { unsigned rgb; int value; } known[SLOTS];
static int known_count;

static inline int is_opaque(unsigned pixel) { return pixel >> 31; }

/* Good until the next call. */
static const unsigned *row_of(struct picture picture, int y)
{
    static unsigned row[LONGEST_ROW];
    if (!picture.pixels) {
        DISK_POSITION = PICTURE_HEADER + 4 * y * picture.width;
        DISK_ADDRESS = (unsigned)row;
        DISK_LENGTH = 4 * picture.width;
        return row;
    }
    const unsigned *pixels = picture.pixels + y * picture.width;
    if (!picture.clear_pixel)
        return pixels;
    for (int x = 0; x < picture.width; x++)
        row[x] = pixels[x] == picture.clear_pixel ? 0 : pixels[x];
    return row;
}

static void forget_colors(void)
{
    for (int slot = 0; slot < SLOTS; slot++)
        known[slot].rgb = 0;
    known_count = 0;
}

static struct known *entry_for(unsigned pixel)
{
    unsigned rgb = DF_RGB(pixel & 0xffffff), slot = rgb * 2654435761u >> 23;
    while (known[slot].rgb && known[slot].rgb != rgb)
        slot = (slot + 1) % SLOTS;
    if (!known[slot].rgb) {
        known[slot] = (struct known){rgb, NO_VALUE};
        known_count++;
    }
    return &known[slot];
}

/* A drawing keeps its own colours. A photograph would use up the lookup table. */
static int has_few_colors(struct picture picture)
{
    forget_colors();
    for (int y = 0; y < picture.height; y++) {
        const unsigned *row = row_of(picture, y);
        for (int x = 0; x < picture.width; x++) {
            if (is_opaque(row[x]) && (x == 0 || row[x] != row[x - 1]))
                entry_for(row[x]);
            if (known_count > MOST_EXACT_COLORS)
                return 0;
        }
    }
    return 1;
}

/* Ordered dither to `steps` + 1 levels of each primary, or with no steps to black and white. */
static unsigned dithered(unsigned pixel, int x, int y, int steps)
{
    static const unsigned char order[4][4] = {{0, 8, 2, 10}, {12, 4, 14, 6}, {3, 11, 1, 9}, {15, 7, 13, 5}};
    int threshold = 16 * order[y & 3][x & 3] + 8;
    if (steps == 0) {
        int grey = (77 * (pixel >> 16 & 255) + 150 * (pixel >> 8 & 255) + 29 * (pixel & 255)) >> 8;
        return grey > threshold ? 0xffffff : 0;
    }
    unsigned rgb = 0;
    for (int shift = 0; shift < 24; shift += 8)
        rgb |= ((pixel >> shift & 255) * steps + threshold) / 255 * (255 / steps) << shift;
    return rgb;
}

/* The display processor chooses a colour's value, so let it draw the first of each and read that back. */
static void put_by_lookup(int x, int y, unsigned pixel)
{
    struct known *entry = entry_for(pixel);
    if (entry->value != NO_VALUE) {
        PIXEL(x, y) = entry->value;
        return;
    }
    __use_pen(entry->rgb, SOLID_BITS, 1, RASTER_COPY);
    DISPLAY(DF_POINT, x, y);
    display_finish();
    entry->value = PIXEL(x, y);
}

/* Draws the part of `box` that is within `clip`. Both are in the screen's coordinates. */
static void draw_picture(struct picture picture, struct viewporttype box, struct viewporttype clip)
{
    int depth = FRAME_DEPTH, steps = depth == 8 ? 5 : depth == 4 ? 1 : 0;
    int dithers = depth < 24 && (depth < 4 || !has_few_colors(picture));
    if (dithers)
        SYSTEM_WARN = (unsigned)"a picture has more colours than this depth can show, and is "
                                "dithered; 24 bits a pixel show it as it is";
    forget_colors();

    /* Each pixel takes the colour under its centre. `along` counts the picture's in 65536ths. */
    int width = box.right - box.left + 1, height = box.bottom - box.top + 1;
    int first = most(box.left, clip.left), last = least(box.right, clip.right);
    unsigned step = ((unsigned)picture.width << 16) / width;
    for (int y = most(box.top, clip.top); y <= least(box.bottom, clip.bottom); y++) {
        const unsigned *row = row_of(picture, (2 * (y - box.top) + 1) * picture.height / (2 * height));
        unsigned along = (first - box.left) * step + step / 2;
        if (depth == 24) {
            __copy_row(row, sizeof *row, along, step, first, y, last - first + 1);
            continue;
        }
        for (int x = first; x <= last; x++, along += step) {
            unsigned pixel = row[along >> 16];
            if (is_opaque(pixel))
                put_by_lookup(x, y, dithers ? dithered(pixel, x, y, steps) : pixel);
        }
    }
}

static int has_pixels_for(const char *name)
{
    if (!has_frame_buffer())
        SYSTEM_WARN = (unsigned)"readimagefile and writeimagefile are skipped: this display has no "
                                "frame buffer";
    else if (!name)
        SYSTEM_WARN = (unsigned)"readimagefile and writeimagefile need a file's name: there is no "
                                "dialog to ask for one";
    if (!has_frame_buffer() || !name)
        return 0;
    __ready_pixel_port();
    return 1;
}

void __draw_picture(struct picture picture, int left, int top, int right, int bottom)
{
    struct viewporttype box = {
        screen_x(least(left, right)), screen_y(least(top, bottom)),
        screen_x(most(left, right)), screen_y(most(top, bottom)),
    };
    struct viewporttype clip = {0, 0, FRAME_WIDTH - 1, FRAME_HEIGHT - 1};
    if (__bgi.has_viewport && __bgi.viewport.clip)
        clip = __bgi.viewport;
    draw_picture(picture, box, clip);
}

int __open_picture(const char *name, struct picture *picture)
{
    DISK_NAME = (unsigned)name;
    DISK_COMMAND = DISK_OPEN_PICTURE;
    if (!DISK_FILE)
        return 0;
    *picture = (struct picture){0};
    DISK_ADDRESS = (unsigned)picture;
    DISK_LENGTH = PICTURE_HEADER;
    return 1;
}

/* With no far corner, the picture keeps its own size. */
void readimagefile(const char *name, int left, int top, int right, int bottom)
{
    struct picture picture;
    if (!has_pixels_for(name) || !__open_picture(name, &picture))
        return;
    if (right == INT_MAX)
        right = in_range(left) + picture.width - 1;
    if (bottom == INT_MAX)
        bottom = in_range(top) + picture.height - 1;
    __draw_picture(picture, left, top, right, bottom);
}

static void put_bytes(FILE *file, unsigned value, int count)
{
    for (; count > 0; count--, value >>= 8)
        fputc(value & 255, file);
}

/* Always a BMP of 24 bits, whatever its name, and of the page that is being drawn in. */
void writeimagefile(const char *name, int left, int top, int right, int bottom, int is_active_page,
                    HWND window)
{
    FILE *file = has_pixels_for(name) ? fopen(name, "wb") : NULL;
    if (!file)
        return;
    int first = most(screen_x(in_range(least(left, right))), 0);
    int last = least(screen_x(in_range(most(left, right))), FRAME_WIDTH - 1);
    int highest = most(screen_y(in_range(least(top, bottom))), 0);
    int lowest = least(screen_y(in_range(most(top, bottom))), FRAME_HEIGHT - 1);
    int width = most(last - first + 1, 0), height = most(lowest - highest + 1, 0);
    int padding = width % 4, bytes = (3 * width + padding) * height;

    /* The file's size and where its pixels start; then the picture's size, planes and depth. */
    unsigned header[] = {54 + bytes, 0, 54, 40, width, height, 1 | 24 << 16, 0, bytes, 0, 0, 0, 0};
    fputs("BM", file);
    fwrite(header, sizeof header, 1, file);
    int has_table = FRAME_DEPTH != 24;
    for (int y = lowest; y >= highest; y--) {
        for (int x = first; x <= last; x++)
            put_bytes(file, has_table ? VIDEO_PALETTE(PIXEL(x, y)) : PIXEL(x, y), 3);
        put_bytes(file, 0, padding);
    }
    fclose(file);
}
