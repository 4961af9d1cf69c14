/* What the scan-conversion routines draw with, and what they offer. */
#ifndef SCAN_H
#define SCAN_H

#include <flyback.h>
#include "../interpreter/interpreter.h"

struct pen {
    unsigned value;                /* what is written to a pixel */
    int left, top;                 /* the pixels that may be written: the screen, or less */
    unsigned columns, rows;
    int style, width;
    int plain;                     /* solid and one pixel wide */
    int brush_width, brush_height; /* of the mark that the present shape leaves at each step */
    int is_patterned;              /* fills are not solid */
    unsigned background;           /* what the clear bits of their pattern write */
    const struct sector *sector;   /* the part of the present curve to draw, or 0 for all */
    short *half_widths;            /* if not 0, the present curve is measured and not drawn */
    int step;                      /* how many steps the present shape has taken */
};
extern struct pen pen;

/* As unsigned, a distance to the left or above is too large. */
static inline int is_visible(int x, int y)
{
    return (unsigned)(x - pen.left) < pen.columns && (unsigned)(y - pen.top) < pen.rows;
}

static inline void set_pixel(int x, int y)
{
    if (is_visible(x, y))
        PIXEL(x, y) = pen.value;
}

void set_span(int left, int right, int y);

/* The same in the fill pattern. */
void fill_span(int left, int right, int y);

int is_in_sector(const struct sector *sector, int x, int y);

/* Counts a step, and says whether the style marks it. */
int step_is_marked(void);

/* One step of a line or curve, in the pen's style and width. */
void plot_styled(int x, int y);
static inline void plot(int x, int y)
{
    if (pen.plain)
        set_pixel(x, y);
    else
        plot_styled(x, y);
}

/* One step of an anti-aliased line: `share` of the pen for (x, y), and the rest for its neighbour. */
void plot_shared(int x, int y, int is_steep, double share);

/* One step of a curve about (xc, yc): alone, or mirrored into every quadrant or octant. */
void plot_about(int xc, int yc, int x, int y);
void plot_quadrants(int xc, int yc, int x, int y);
void plot_octants(int xc, int yc, int x, int y);

void begin_shape(int brush_width, int brush_height);

/* The visible pixels that a polygon may cover. `right` and `bottom` are one too far. */
struct bounds { int left, top, right, bottom; };
struct bounds bounds_of(const struct vertex *vertices, int count);

typedef void line_routine(int x0, int y0, int x1, int y1);
typedef void circle_routine(int xc, int yc, int r);
typedef void ellipse_routine(int xc, int yc, int rx, int ry);
typedef void fill_routine(const struct vertex *vertices, int count, const struct bounds *bounds);
typedef void seed_routine(int x, int y, int neighbours);

#define ALGORITHM(code, shape, name, summary) shape##_routine shape##_##name;
#define DEFAULT ALGORITHM
#include "algorithms.def"
#undef ALGORITHM
#undef DEFAULT

int select_algorithm(int code);

void fill_from_seed(int x, int y, int neighbours);

/* The pixel value for a display file's colour: an index, or DF_RGB(0xrrggbb). */
unsigned pixel_value(int colour);
void set_palette_entry(int index, unsigned rgb);

#endif
