/* The fill style, and the shapes that use it. sectors.c has the pie slices. */
#include <stdlib.h>
#include <string.h>

#include "bgi.h"

static const unsigned char patterns[][8] = {
    [LINE_FILL] = {0xff, 0xff, 0x00, 0x00, 0xff, 0xff, 0x00, 0x00},
    [LTSLASH_FILL] = {0x01, 0x02, 0x04, 0x08, 0x10, 0x20, 0x40, 0x80},
    [SLASH_FILL] = {0x07, 0x0e, 0x1c, 0x38, 0x70, 0xe0, 0xc1, 0x83},
    [BKSLASH_FILL] = {0x07, 0x83, 0xc1, 0xe0, 0x70, 0x38, 0x1c, 0x0e},
    [LTBKSLASH_FILL] = {0x5a, 0x2d, 0x96, 0x4b, 0xa5, 0xd2, 0x69, 0xb4},
    [HATCH_FILL] = {0xff, 0x88, 0x88, 0x88, 0xff, 0x88, 0x88, 0x88},
    [XHATCH_FILL] = {0x18, 0x24, 0x42, 0x81, 0x81, 0x42, 0x24, 0x18},
    [INTERLEAVE_FILL] = {0xcc, 0x33, 0xcc, 0x33, 0xcc, 0x33, 0xcc, 0x33},
    [WIDE_DOT_FILL] = {0x80, 0x00, 0x08, 0x00, 0x80, 0x00, 0x08, 0x00},
    [CLOSE_DOT_FILL] = {0x88, 0x00, 0x22, 0x00, 0x88, 0x00, 0x22, 0x00},
};

void setfillstyle(int pattern, int color)
{
    if (pattern < EMPTY_FILL || pattern > USER_FILL)
        __bgi_error = grError;
    else
        __bgi.fill = (struct fillsettingstype){pattern, color};
}

void setfillpattern(const char *rows, int color)
{
    /* Under DOS a null pointer leads to zeros, and programs erase with those. */
    static const char blank[sizeof __bgi.user_pattern];
    memcpy(__bgi.user_pattern, rows ? rows : blank, sizeof __bgi.user_pattern);
    setfillstyle(USER_FILL, color);
}

void getfillsettings(struct fillsettingstype *settings) { *settings = __bgi.fill; }
void getfillpattern(char *rows) { memcpy(rows, __bgi.user_pattern, sizeof __bgi.user_pattern); }

static int fill_color(void)
{
    int is_empty = __bgi.fill.pattern == EMPTY_FILL;
    return is_empty ? __background_color() : __device_color(__bgi.fill.color);
}

int __begin_fill(void)
{
    if (!has_frame_buffer()) {
        SYSTEM_WARN = (unsigned)"an area fill is skipped, and only outlines are drawn: this display "
                                "has no frame buffer, and its beam draws only lines";
        return 0;
    }
    int pattern = __bgi.fill.pattern;
    if (pattern == USER_FILL)
        __use_fill(fill_color(), __bgi.user_pattern);
    else
        __use_fill(fill_color(), pattern > SOLID_FILL ? patterns[pattern] : NULL);
    return 1;
}

/* A filled polygon leaves out its right and bottom edges, which a box includes. */
void __fill_box(int left, int top, int right, int bottom)
{
    int x1 = screen_x(least(left, right)), x2 = in_range(screen_x(most(left, right)) + 1);
    int y1 = screen_y(least(top, bottom)), y2 = in_range(screen_y(most(top, bottom)) + 1);
    DISPLAY(DF_FILLPOLYGON, x1, y1, x2, y1, x2, y2, x1, y2);
}

void bar(int left, int top, int right, int bottom)
{
    if (__begin_fill()) {
        __fill_box(left, top, right, bottom);
    } else {
        __use_pen(fill_color(), SOLID_BITS, 1, RASTER_COPY);
        __draw_box(left, top, right, bottom);
    }
}

void bar3d(int x1, int y1, int x2, int y2, int depth, int has_top)
{
    int left = least(x1, x2), right = most(x1, x2), top = least(y1, y2), bottom = most(y1, y2);
    int rise = depth * 3 / 4;
    if (__begin_fill())
        __fill_box(left, top, right, bottom);
    __use_line_pen(RASTER_COPY);
    __draw_box(left, top, right, bottom);
    if (depth == 0)
        return;
    __draw_line(right, bottom, right + depth, bottom - rise);
    __draw_line(right + depth, bottom - rise, right + depth, top - rise);
    if (has_top) {
        __draw_line(right, top, right + depth, top - rise);
        __draw_line(right + depth, top - rise, left + depth, top - rise);
        __draw_line(left + depth, top - rise, left, top);
    }
}

void fillpoly(int count, const int *points)
{
    static int on_screen[DF_MAX_OPERANDS];
    if (count > DF_MAX_OPERANDS / 2) {
        __bgi_error = grNoScanMem;
        return;
    }
    if (count < 1)
        return;
    for (int i = 0; i < 2 * count; i += 2) {
        on_screen[i] = screen_x(points[i]);
        on_screen[i + 1] = screen_y(points[i + 1]);
    }
    if (__begin_fill())
        display_append(DF_FILLPOLYGON, 2 * count, on_screen);
    __use_line_pen(RASTER_COPY);
    display_append(DF_POLYGON, 2 * count, on_screen);
}

void fillellipse(int x, int y, int xradius, int yradius)
{
    if (__begin_fill())
        DISPLAY(DF_FILLELLIPSE, screen_x(x), screen_y(y), abs(in_range(xradius)),
                abs(in_range(yradius)));
    ellipse(x, y, 0, 360, xradius, yradius);
}

/* Despite its name, a boundary fill: it spreads over every colour but the border's. */
void floodfill(int x, int y, int border)
{
    if (__begin_fill())
        DISPLAY(DF_BOUNDARYFILL, screen_x(x), screen_y(y), __device_color(border),
                4 | DF_FILL_THROUGH);
}
