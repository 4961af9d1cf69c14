#ifndef INTERPRETER_H
#define INTERPRETER_H

#include "device.h"

#define MAX_CALL_DEPTH 64
#define MAX_PUSH_DEPTH 32

/* Each of four edges can add half as many corners again to a polygon of 1024. */
#define MOST_CORNERS 5184

/* The style that `linepattern` sets, beyond those of `style`. */
#define PATTERNED_STYLE -1

/* x' = xx·x + xy·y + x0, and likewise y'. The third row of the homogeneous form is always 0 0 1. */
struct matrix { double xx, xy, x0, yx, yy, y0; };
#define IDENTITY {1, 0, 0, 0, 1, 0}

/* A shape goes through `own`, which is all since the last push, and then through `outer`. */
struct transform { struct matrix own, outer; };

/* A point in the device's coordinates: exact, and rounded. Most lines need only the integers. */
struct place {
    struct point exact;
    int x, y, is_inside;
};

/* A row of character cells on the device. Each is `advance` on from the last, and has two sides. */
struct cells {
    struct point corner, advance, across, up;
    int count;
};
struct run { int first, count; };

typedef int point_routine(double coordinate);
/* Cuts a line to a box. Returns 0 if nothing is left. */
typedef int clip_routine(struct point *a, struct point *b, const struct box *box);
/* `points` has room for MOST_CORNERS. Returns how many are left. */
typedef int polygonclip_routine(struct point *points, int count, const struct box *box);
/* Returns the characters to draw. */
typedef struct run textclip_routine(const struct cells *cells, const struct box *box);

#define ALGORITHM(code, shape, name, summary) shape##_routine shape##_##name;
#define DEFAULT ALGORITHM
#include "algorithms.def"
#undef ALGORITHM
#undef DEFAULT

/* All that one instruction leaves to the next. A refresh display starts each pass from a copy. */
struct state {
    int x, y;
    int colour, style, width, beam, text_size;
    int line_pattern, fill_background;
    unsigned fill_pattern[2];
    point_routine *selected_point;
    clip_routine *selected_clip;
    polygonclip_routine *selected_polygonclip;
    textclip_routine *selected_textclip;
    int has_window, has_viewport, has_clip, has_transform;
    struct box window, viewport, clip;
    int call_depth, push_depth;
    /* The stacks come last, so that only what is in use need be copied. */
    unsigned return_stack[MAX_CALL_DEPTH];
    struct transform transforms[MAX_PUSH_DEPTH + 1];
};
extern struct state state;

/* interpreter.c */
unsigned execute(unsigned address);
void run_display_file(void);
void fail(const char *reason);

/* state.c */
void take_state(void);
void copy_state(struct state *to, const struct state *from);
void restore_state(const struct state *saved);
int select_for_any_device(int code);

/* geometry.c */
extern struct matrix to_device;
extern struct box clip_box;
struct matrix multiply(struct matrix a, struct matrix b);
void update_geometry(void);
void update_transform(void);
int y_upwards(void);
struct point direction_of(double degrees);
void locate(struct place *place, double x, double y);
void settle(struct place *place, double device_x, double device_y);

/* transforms.c */
void transform(int opcode, const double *operands);
void reflect(int axis);
void push_transform(void);
void pop_transform(void);

/* shapes.c */
int is_within_reach(const struct place *place);
void draw_segment(const struct place *a, const struct place *b, enum line_kind kind);
void draw_point(int x, int y);
void draw_real_point(double x, double y);
void draw_line(int x0, int y0, int x1, int y1);

/* polygons.c */
extern struct point outline[MOST_CORNERS];
void locate_outline(const struct vertex *vertices, int count);
void draw_polygon(const struct vertex *vertices, int count);
void fill_polygon(const struct vertex *vertices, int count);
void fill_outline(int count);

/* ellipses.c */
void draw_ellipse(int xc, int yc, int rx, int ry, int is_circle);
void draw_arc(int xc, int yc, int rx, int ry, int start, int end);
void fill_ellipse(int xc, int yc, int rx, int ry);

/* bezier.c and spline.c */
void trace_bezier(const struct point *control, int count, enum line_kind kind);
void draw_bezier(const struct vertex *vertices, int count);
void draw_spline(const struct vertex *vertices, int count);

/* text.c and stroke-text.c */
int cell_fits(const struct cells *cells, int index, const struct box *box);
void draw_text(int x, int y, char *text);
void draw_stroke_text(int x, int y, int advance, int height, char *text);
void draw_strokes(struct point at, struct point across, struct point up, const char *text);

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

/* floor(v) and ceil(v), in the same way. */
static inline int round_down(double v) { return (int)(v + 65536.000001) - 65536; }
static inline int round_up(double v) { return 65536 - (int)(65536.000001 - v); }

#endif
