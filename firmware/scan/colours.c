/* Finds each colour a pixel value at the frame buffer's depth. */
#include <display-file.h>
#include "scan.h"

#define EGA_COLOURS 16

/* Lookup-table entries that the picture uses, and that must therefore keep their colour. */
static char in_use[256];

void set_palette_entry(int index, unsigned rgb)
{
    VIDEO_PALETTE(index & 255) = rgb;
    in_use[index & 255] = 1;
}

static int distance(unsigned a, unsigned b)
{
    int sum = 0;
    for (int shift = 0; shift < 24; shift += 8) {
        int difference = (int)(a >> shift & 255) - (int)(b >> shift & 255);
        sum += difference * difference;
    }
    return sum;
}

/* An entry that has the colour; else a spare one, given it; else the nearest that is not the
   background, so that nothing drawn vanishes. */
static int entry_for(unsigned rgb, int entries)
{
    for (int i = 0; i < entries; i++)
        if (VIDEO_PALETTE(i) == rgb)
            return i;
    for (int i = entries - 1; i >= EGA_COLOURS; i--)
        if (!in_use[i]) {
            VIDEO_PALETTE(i) = rgb;
            return i;
        }
    int nearest = 1;
    for (int i = 2; i < entries; i++)
        if (distance(VIDEO_PALETTE(i), rgb) < distance(VIDEO_PALETTE(nearest), rgb))
            nearest = i;
    return nearest;
}

unsigned pixel_value(int colour)
{
    int depth = FRAME_DEPTH;
    int is_rgb = colour & DF_RGB_FLAG;
    int index = colour & 255;
    if (is_rgb || depth == 24 || index >= 1 << depth) {
        unsigned rgb = is_rgb ? colour & 0xffffff : VIDEO_PALETTE(index);
        if (depth == 24)
            return rgb;
        index = entry_for(rgb, 1 << depth);
    }
    in_use[index] = 1;
    return index;
}
