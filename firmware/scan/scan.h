/* What the scan-conversion routines draw with, and what they offer. */
#ifndef SCAN_H
#define SCAN_H

#include <flyback.h>

struct pen {
    unsigned value;                /* what is written to a pixel */
    unsigned screen_width, screen_height;
    int style, width;
    int plain;                     /* solid and one pixel wide */
    int brush_width, brush_height; /* of the mark that the present shape leaves at each step */
    int step;                      /* how many steps the present shape has taken */
};
extern struct pen pen;

/* Clipping to the screen: as unsigned, a negative coordinate is too large. */
static inline void set_pixel(int x, int y)
{
    if ((unsigned)x < pen.screen_width && (unsigned)y < pen.screen_height)
        PIXEL(x, y) = pen.value;
}

void set_span(int left, int right, int y);

/* One step of a line or curve, in the pen's style and width. */
void plot_styled(int x, int y);
static inline void plot(int x, int y)
{
    if (pen.plain)
        set_pixel(x, y);
    else
        plot_styled(x, y);
}

/* One step of a curve about (xc, yc), mirrored into every quadrant or octant. */
void plot_quadrants(int xc, int yc, int x, int y);
void plot_octants(int xc, int yc, int x, int y);

void begin_shape(int brush_width, int brush_height);

static inline int magnitude(int n) { return n < 0 ? -n : n; }
static inline int smaller(int a, int b) { return a < b ? a : b; }
static inline int larger(int a, int b) { return a > b ? a : b; }

typedef void line_routine(int x0, int y0, int x1, int y1);
typedef void circle_routine(int xc, int yc, int r);
typedef void ellipse_routine(int xc, int yc, int rx, int ry);

/* Each draws with the routine last selected for its shape. */
int select_algorithm(int code);
void draw_point(int x, int y);
void draw_line(int x0, int y0, int x1, int y1);
void draw_circle(int xc, int yc, int r);
void draw_ellipse(int xc, int yc, int rx, int ry);

struct vertex { int x, y; };
void draw_polygon(const struct vertex *vertices, int count);
void fill_polygon(const struct vertex *vertices, int count);
void boundary_fill(int x, int y, unsigned boundary, int neighbours);
void flood_fill(int x, int y, int neighbours);

void draw_text(int x, int y, const char *text, int size);

#endif
