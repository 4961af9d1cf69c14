/* Pixels that a line covers only in part. */
#include <display-file.h>
#include "scan.h"

/* Few enough that a lookup table can spare an entry for each. */
#define LEVELS 16

static unsigned mix(unsigned under, unsigned over, int level)
{
    unsigned rgb = 0;
    for (int shift = 0; shift < 24; shift += 8)
        rgb |= ((under >> shift & 255) * (LEVELS - level) + (over >> shift & 255) * level) / LEVELS << shift;
    return rgb;
}

static void blend_pixel(int x, int y, int level)
{
    /* Searching the table is slow, and a line asks for the same few shades again and again. */
    static unsigned char recent[LEVELS];

    if (level == 0 || !is_visible(x, y))
        return;
    int depth = FRAME_DEPTH;
    if (level == LEVELS || depth < 8) {
        if (2 * level >= LEVELS)
            PIXEL(x, y) = pen.value;
    } else if (depth == 24) {
        PIXEL(x, y) = mix(PIXEL(x, y), pen.value, level);
    } else {
        unsigned rgb = mix(VIDEO_PALETTE(PIXEL(x, y)), VIDEO_PALETTE(pen.value), level);
        if (VIDEO_PALETTE(recent[level]) != rgb)
            recent[level] = pixel_value(DF_RGB(rgb));
        PIXEL(x, y) = recent[level];
    }
}

/* A thick line is solid between its two soft edges. */
void plot_shared(int x, int y, int is_steep, double share)
{
    if (!pen.plain && !step_is_marked())
        return;
    int level = round_half_up(share * LEVELS), width = pen.plain ? 1 : pen.width;
    for (int i = 0; i <= width; i++) {
        int offset = i - (width - 1) / 2;
        blend_pixel(is_steep ? x + offset : x, is_steep ? y : y + offset,
                    i == 0 ? level : i == width ? LEVELS - level : LEVELS);
    }
}
