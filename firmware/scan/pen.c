/* Turns the steps of a line or curve into pixels, by the pen's style and width. */
#include <display-file.h>
#include "scan.h"

struct pen pen;

void begin_shape(int brush_width, int brush_height)
{
    pen.plain = pen.style == DF_SOLID && pen.width == 1;
    pen.brush_width = brush_width;
    pen.brush_height = brush_height;
    pen.step = 0;
    pen.sector = 0;
    pen.half_widths = 0;
}

void set_span(int left, int right, int y)
{
    left = larger(left, pen.left);
    right = smaller(right, pen.left + pen.columns - 1);
    if (left > right || !is_visible(left, y))
        return;
    SPAN_X = left;
    SPAN_Y = y;
    SPAN_VALUE = pen.value;
    SPAN_LENGTH = right - left + 1;
}

int step_is_marked(void)
{
    int i = ++pen.step;
    switch (pen.style) {
    case DF_DOTTED:  return i % 5 == 0;
    case DF_DASHED:  return i % 8 < 4;
    case DF_DASHDOT: return i % 9 < 4 || i % 9 == 6;
    case DF_LONGDASH: return i % 16 < 12;
    case PATTERNED_STYLE: return state.line_pattern >> (-i & 15) & 1;
    default:         return 1;
    }
}

static void mark(int x, int y)
{
    if (pen.width == 1) {
        set_pixel(x, y);
        return;
    }
    int left = x - (pen.brush_width - 1) / 2;
    int top = y - (pen.brush_height - 1) / 2;
    if (left >= pen.left + (int)pen.columns || left + pen.brush_width <= pen.left)
        return;
    int bottom = smaller(top + pen.brush_height, pen.top + pen.rows);
    for (int row = larger(top, pen.top); row < bottom; row++)
        set_span(left, left + pen.brush_width - 1, row);
}

void plot_styled(int x, int y)
{
    if (step_is_marked())
        mark(x, y);
}

static void mark_on_curve(int xc, int yc, int x, int y)
{
    if (!pen.sector || is_in_sector(pen.sector, x, y))
        mark(xc + x, yc + y);
}

void plot_about(int xc, int yc, int x, int y)
{
    if (pen.plain)
        set_pixel(xc + x, yc + y);
    else if (step_is_marked())
        mark_on_curve(xc, yc, x, y);
}

/* A point on an axis is its own mirror image, and is marked only once. */
static void mark_quadrants(int xc, int yc, int x, int y)
{
    if (pen.half_widths) {
        pen.half_widths[y] = larger(pen.half_widths[y], x);
        return;
    }
    mark_on_curve(xc, yc, x, y);
    if (x != 0)
        mark_on_curve(xc, yc, -x, y);
    if (y != 0)
        mark_on_curve(xc, yc, x, -y);
    if (x != 0 && y != 0)
        mark_on_curve(xc, yc, -x, -y);
}

/* The same for a plain pen, which is most of the time. */
static void set_quadrants(int xc, int yc, int x, int y)
{
    set_pixel(xc + x, yc + y);
    if (x != 0)
        set_pixel(xc - x, yc + y);
    if (y != 0)
        set_pixel(xc + x, yc - y);
    if (x != 0 && y != 0)
        set_pixel(xc - x, yc - y);
}

void plot_quadrants(int xc, int yc, int x, int y)
{
    if (pen.plain)
        set_quadrants(xc, yc, x, y);
    else if (pen.half_widths || step_is_marked())
        mark_quadrants(xc, yc, x, y);
}

void plot_octants(int xc, int yc, int x, int y)
{
    if (pen.plain) {
        set_quadrants(xc, yc, x, y);
        if (x != y)
            set_quadrants(xc, yc, y, x);
    } else if (pen.half_widths || step_is_marked()) {
        mark_quadrants(xc, yc, x, y);
        if (x != y)
            mark_quadrants(xc, yc, y, x);
    }
}
