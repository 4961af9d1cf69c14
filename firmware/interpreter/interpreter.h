#ifndef INTERPRETER_H
#define INTERPRETER_H

#include "device.h"

#define MAX_CALL_DEPTH 64

/* The style that `linepattern` sets, beyond those of `style`. */
#define PATTERNED_STYLE -1

/* x' = xx·x + xy·y + x0, and likewise y'. The third row of the homogeneous form is always 0 0 1. */
struct matrix { double xx, xy, x0, yx, yy, y0; };

/* A point in the device's coordinates: exact, and rounded. Most lines need only the integers. */
struct place {
    struct point exact;
    int x, y, is_inside;
};

/* All that one instruction leaves to the next. A refresh display starts each pass from a copy. */
struct state {
    int x, y;
    int colour, style, width, beam, text_size;
    int line_pattern, fill_background;
    unsigned fill_pattern[2];
    int has_window, has_clip;
    struct box window, clip;
    int call_depth;
    unsigned return_stack[MAX_CALL_DEPTH];
};
extern struct state state;

/* interpreter.c */
unsigned execute(unsigned address);
void restore_state(const struct state *saved);
void run_display_file(void);
void fail(const char *reason);

/* geometry.c */
extern struct matrix to_device;
extern struct box clip_box;
void update_geometry(void);
int y_upwards(void);
struct point direction_of(double degrees);
void locate(struct place *place, double x, double y);
void settle(struct place *place, double device_x, double device_y);

/* shapes.c */
int is_within_reach(const struct place *place);
void draw_segment(const struct place *a, const struct place *b, enum line_kind kind);
void draw_point(int x, int y);
void draw_line(int x0, int y0, int x1, int y1);
void draw_polygon(const struct vertex *vertices, int count);
void fill_polygon(const struct vertex *vertices, int count);
void fill_outline(struct point *points, int count);

/* ellipses.c */
void draw_ellipse(int xc, int yc, int rx, int ry, int is_circle);
void draw_arc(int xc, int yc, int rx, int ry, int start, int end);
void fill_ellipse(int xc, int yc, int rx, int ry);

/* stroke-text.c */
void draw_text(int x, int y, const char *text);
void draw_stroke_text(int x, int y, int advance, int height, const char *text);

/* Cuts a line to a box. Returns 0 if nothing is left. */
int clip_line(struct point *a, struct point *b, const struct box *box);

static inline int magnitude(int n) { return n < 0 ? -n : n; }
static inline int smaller(int a, int b) { return a < b ? a : b; }
static inline int larger(int a, int b) { return a > b ? a : b; }
static inline int clamp(int n, int least, int most) { return larger(least, smaller(n, most)); }

/* floor(v + 0.5), for v above −65536. The cast cuts towards zero, so v is first made positive. The
   millionth lets what is exactly a half on paper round up, though the arithmetic left it a hair short. */
static inline int round_half_up(double v)
{
    return (int)(v + 65536.500001) - 65536;
}

#endif
