/* What the interpreter draws on. scan/ is this for a frame buffer, and stroke/ for a vector generator.
   Coordinates are the device's own. */
#ifndef DEVICE_H
#define DEVICE_H

struct vertex { int x, y; };
struct point { double x, y; };
struct box { double left, bottom, right, top; }; /* bottom is the least y, whichever way y points */

struct device {
    int width, height;          /* the screen, in pixels of the mode */
    struct point scale, origin; /* from those pixels to the device's coordinates */
    struct box view;            /* what lines are cut to, unless the display file says otherwise */
    struct box reach;           /* beyond this, it cannot even be asked to draw */
};
extern struct device device;

/* The part of a curve between two directions from its centre, turning from +x towards +y. */
struct sector {
    struct point from, to;
    int is_reflex; /* more than half a turn */
};

/* Brings `device` up to date, and says whether it changed. */
int device_measure(void);

/* Take on the colour, style, width, patterns and beam that are in `state`, and `clip_box`. */
void device_take_colour(void);
void device_take_pen(void);
void device_take_clip(void);

enum line_kind { NEW_LINE, CONTINUED_LINE, TEXT_LINE };
void device_point(int x, int y);
void device_line(int x0, int y0, int x1, int y1, enum line_kind kind);

/* These return 0 if the device has no such thing, and it must be made of lines. */
int device_ellipse(int xc, int yc, int rx, int ry, int is_circle);
int device_arc(int xc, int yc, int rx, int ry, const struct sector *sector);
int device_text(int x, int y, const char *text);

void device_fill_polygon(const struct vertex *vertices, int count);
void device_fill_ellipse(int xc, int yc, int rx, int ry);
void device_boundary_fill(int x, int y, int boundary, int neighbours);
void device_flood_fill(int x, int y, int neighbours);

/* `next` is the instruction after the clear. */
void device_clear(unsigned next);
void device_wait(int moment);
void device_jump_back(void);

/* The instructions that only set a device's own switches. Returns 0 for an opcode that it lacks. */
int device_set(int opcode, const int *operands);

#endif
