/* What the parts of graphics.h share. Each call queues instructions for the display processor. */
#ifndef BGI_H
#define BGI_H

#include <display-file.h>
#include <flyback.h>
#include <graphics.h>

#include "../start/dialect.h"

/* All that graphdefaults puts back. */
struct settings {
    int color, write_mode;
    int text_color; /* libgraph's setfontcolor, or NO_COLOR to use `color` */
    int is_text_transparent;
    int x, y; /* the current position */
    int has_viewport;
    struct viewporttype viewport;
    struct linesettingstype line;
    struct fillsettingstype fill;
    unsigned char user_pattern[8];
    struct textsettingstype text;
    struct { float x, y; } user_scale;
    struct { int x, y; } aspect;
};
extern struct settings __bgi;

extern int __bgi_error;

/* Each character that has a glyph takes at most three bytes of UTF-8. */
#define MOST_TEXT_BYTES (3 * DF_MAX_TEXT_LENGTH)

/* queue.c. The colour is the last one queued, by anybody. */
extern int __has_queued, __queued_color;
#define NO_COLOR (-1)

/* Has the next pause, or look at the keys or the clock, wait for the queue to be drawn. A program
   that only queues instructions of its own is left to run ahead, as display-file.h promises. */
void __note_drawing(void);

/* The interrupt lines whose handlers may draw, and so must wait while an instruction is queued. */
extern unsigned __drawing_interrupts;

/* Set by getpixel once the queue is drawn, and cleared by the next instruction. */
extern int __queue_is_drawn;

/* colors.c */
int __device_color(int color);
int __background_color(void);
int __color_of_pixel(unsigned value);
int __take_background(void);
void __reset_colors(void);

/* pen.c. Each readies the display processor for a kind of drawing. */
#define SOLID_BITS 0xffff
void __use_pen(int device_color, int bits, int width, int raster_op);
void __use_line_pen(int raster_op);
void __use_curve_pen(void);
void __use_fill(int device_color, const unsigned char *rows);
void __use_text_size(int size);
void __forget_pen(void);

/* Calls what may draw in the midst of another drawing call, and then puts the pen back. */
void __call_keeping_pen(void (*interruption)(void));

/* Shapes in the viewport's coordinates, with whatever pen is in use. */
void __draw_line(int x1, int y1, int x2, int y2);
void __draw_box(int left, int top, int right, int bottom);
void __fill_box(int left, int top, int right, int bottom);

/* fills.c. Readies the fill style, or explains that the machine cannot fill and returns 0. */
int __begin_fill(void);

/* images.c. `from` and `step` are along `pixels`, in units of which ONE_SOURCE_PIXEL make one. */
void __copy_row(const void *pixels, int bytes_each, unsigned from, unsigned step, int x, int y,
                int length);

/* images.c. Before the CPU copies pixels by itself: waits for the queue, and leaves the port at copy. */
void __ready_pixel_port(void);

/* curves.c */
int __y_radius(int radius);
struct pointtype __on_ellipse(int angle, int xradius, int yradius);

/* viewport.c */
void __wipe_screen(void);
void __reset_pages(void);

/* fonts.c. The side of one of the default font's dots, in pixels. */
int __dot_size(void);

/* stroked-text.c. Its texts are in UTF-8. */
struct text_place { int x, y, is_vertical; }; /* of the first character's own top left corner */
int __stroked_width(const char *text);
int __stroked_height(void);
int __stroked_ascent(void);
void __draw_stroked(struct text_place at, const char *text);
void __draw_stroked_cells(struct text_place at, const char *text, int size);

static inline int has_frame_buffer(void) { return SYSTEM_FEATURES & HAS_FRAME_BUFFER; }
static inline int is_winbgim(void) { return __dialect == WINBGIM; }
static inline int is_rgb(int color) { return (unsigned)color >> 24 == DF_RGB_FLAG >> 24; }
static inline int least(int a, int b) { return a < b ? a : b; }
static inline int most(int a, int b) { return a > b ? a : b; }
static inline int nearest(double v) { return v < 0 ? v - 0.5 : v + 0.5; }

static inline int in_range(int n)
{
    return n > DF_MAX_COORDINATE ? DF_MAX_COORDINATE
         : n < -DF_MAX_COORDINATE ? -DF_MAX_COORDINATE : n;
}

static inline int screen_x(int x) { return in_range(x + __bgi.viewport.left); }
static inline int screen_y(int y) { return in_range(y + __bgi.viewport.top); }

/* For what the CPU writes by itself, in the screen's coordinates. */
static inline int is_clipped(int x, int y)
{
    const struct viewporttype *v = &__bgi.viewport;
    return __bgi.has_viewport && v->clip
        && (x < v->left || x > v->right || y < v->top || y > v->bottom);
}

#endif
