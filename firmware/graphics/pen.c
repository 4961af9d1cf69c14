/* Keeps the display processor's pen in step with the calls, queueing only what has changed. */
#include "bgi.h"

#define UNKNOWN (-2)

static struct queued_pen { int bits, width, raster_op, top, bottom, background, text_size; } queued = {
    SOLID_BITS, 1, RASTER_COPY, -1, -1, BLACK, 1,
};

void __forget_pen(void)
{
    __queued_color = NO_COLOR;
    queued.background = UNKNOWN;
    if (SYSTEM_FEATURES & HAS_REFRESH_VECTORS)
        queued.bits = queued.width = queued.raster_op = UNKNOWN;
}

static void use_ink(int device_color, int raster_op)
{
    __note_drawing();
    if (device_color != __queued_color)
        DISPLAY(DF_COLOR, device_color);
    if (raster_op != queued.raster_op)
        DISPLAY(DF_RASTEROP, queued.raster_op = raster_op);
}

void __use_pen(int device_color, int bits, int width, int raster_op)
{
    use_ink(device_color, raster_op);
    if (bits != queued.bits) {
        queued.bits = bits;
        if (bits == SOLID_BITS)
            DISPLAY(DF_STYLE, DF_SOLID);
        else
            DISPLAY(DF_LINEPATTERN, bits);
    }
    if (width != queued.width)
        DISPLAY(DF_WIDTH, queued.width = width);
}

void __use_line_pen(int raster_op)
{
    static const int styles[] = {SOLID_BITS, 0xcccc, 0xfc78, 0xf8f8};
    const struct linesettingstype *line = &__bgi.line;
    int bits = line->linestyle == USERBIT_LINE ? line->upattern & 0xffff : styles[line->linestyle];
    __use_pen(__device_color(__bgi.color), bits, line->thickness, raster_op);
}

void __use_curve_pen(void)
{
    __use_pen(__device_color(__bgi.color), SOLID_BITS, __bgi.line.thickness, RASTER_COPY);
}

static int pack(const unsigned char *rows)
{
    return rows[0] << 24 | rows[1] << 16 | rows[2] << 8 | rows[3];
}

static void use_pattern(int top, int bottom, int background)
{
    int is_solid = (top & bottom) == -1;
    if (top != queued.top || bottom != queued.bottom || (!is_solid && background != queued.background))
        DISPLAY(DF_FILLPATTERN, queued.top = top, queued.bottom = bottom,
                queued.background = background);
}

/* Null rows make a solid fill. */
void __use_fill(int device_color, const unsigned char *rows)
{
    use_ink(device_color, RASTER_COPY);
    if (rows)
        use_pattern(pack(rows), pack(rows + 4), __background_color());
    else
        use_pattern(-1, -1, BLACK);
}

void __use_text_size(int size)
{
    if (size != queued.text_size)
        DISPLAY(DF_TEXTSIZE, queued.text_size = size);
}

void __call_keeping_pen(void (*interruption)(void))
{
    struct queued_pen before = queued;
    int color = __queued_color;
    interruption();
    if (color != NO_COLOR && before.bits != UNKNOWN)
        __use_pen(color, before.bits, before.width, before.raster_op);
    if (before.background != UNKNOWN)
        use_pattern(before.top, before.bottom, before.background);
    __use_text_size(before.text_size);
}
