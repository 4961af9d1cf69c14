/* Hands each shape to its selected routine, unless it lies wholly off the screen. A shape that
   crosses the edge is stepped in full and clipped pixel by pixel, so it keeps exactly its pixels. */
#include "scan.h"

#define ALGORITHM(code, shape, name, summary)
#define DEFAULT(code, shape, name, summary) static shape##_routine *selected_##shape = shape##_##name;
#include "algorithms.def"
#undef ALGORITHM
#undef DEFAULT

int select_algorithm(int code)
{
    switch (code) {
#define ALGORITHM(code, shape, name, summary) \
    case code: selected_##shape = shape##_##name; return 1;
#define DEFAULT ALGORITHM
#include "algorithms.def"
    }
    return 0;
}

static int off_screen(int left, int top, int right, int bottom)
{
    /* One more, for the routines that stray from the true shape. */
    int reach = pen.width / 2 + 1;
    return right + reach < pen.left || left - reach >= pen.left + (int)pen.columns
        || bottom + reach < pen.top || top - reach >= pen.top + (int)pen.rows;
}

void device_point(int x, int y)
{
    if (pen.width == 1) {
        set_pixel(x, y);
        return;
    }
    int back = (pen.width - 1) / 2;
    for (int row = 0; row < pen.width; row++)
        set_span(x - back, x - back + pen.width - 1, y - back + row);
}

void device_line(int x0, int y0, int x1, int y1, enum line_kind kind)
{
    if (off_screen(smaller(x0, x1), smaller(y0, y1), larger(x0, x1), larger(y0, y1)))
        return;
    int step = pen.step;
    /* A thick line is widened across its minor axis. */
    if (magnitude(x1 - x0) >= magnitude(y1 - y0))
        begin_shape(1, pen.width);
    else
        begin_shape(pen.width, 1);
    if (kind == CONTINUED_LINE)
        pen.step = step;
    if (kind == TEXT_LINE)
        pen.plain = 1;
    selected_line(x0, y0, x1, y1);
}

int device_ellipse(int xc, int yc, int rx, int ry, int is_circle)
{
    if (off_screen(xc - rx, yc - ry, xc + rx, yc + ry))
        return 1;
    begin_shape(pen.width, pen.width);
    if (is_circle)
        selected_circle(xc, yc, rx);
    else
        selected_ellipse(xc, yc, rx, ry);
    return 1;
}

int device_arc(int xc, int yc, int rx, int ry, const struct sector *sector)
{
    if (off_screen(xc - rx, yc - ry, xc + rx, yc + ry))
        return 1;
    begin_shape(pen.width, pen.width);
    pen.plain = 0;
    pen.sector = sector;
    if (rx == ry)
        selected_circle(xc, yc, rx);
    else
        selected_ellipse(xc, yc, rx, ry);
    return 1;
}

struct bounds bounds_of(const struct vertex *vertices, int count)
{
    int right = pen.left + pen.columns, bottom = pen.top + pen.rows;
    struct bounds b = {right, bottom, pen.left, pen.top};
    for (const struct vertex *v = vertices; v < vertices + count; v++)
        b = (struct bounds){smaller(b.left, v->x), smaller(b.top, v->y),
                            larger(b.right, v->x), larger(b.bottom, v->y)};
    return (struct bounds){larger(b.left, pen.left), larger(b.top, pen.top),
                           smaller(b.right, right), smaller(b.bottom, bottom)};
}

void device_fill_polygon(const struct vertex *vertices, int count)
{
    struct bounds bounds = bounds_of(vertices, count);
    selected_fill(vertices, count, &bounds);
}

void fill_from_seed(int x, int y, int neighbours)
{
    selected_seed(x, y, neighbours);
}
