/* The display processor's instruction set, and a queue through which a program feeds it.
   docs/display-files.md gives each instruction's operands. */
#ifndef DISPLAY_FILE_H
#define DISPLAY_FILE_H

enum display_opcode {
    DF_END = 0x00,
    DF_JUMP = 0x01,
    DF_CALL = 0x02,
    DF_RETURN = 0x03,
    DF_WAIT = 0x04,
    DF_CLEAR = 0x05,

    DF_COLOR = 0x10,
    DF_STYLE = 0x11,
    DF_WIDTH = 0x12,
    DF_ALGORITHM = 0x13,
    DF_RASTEROP = 0x14,
    DF_TEXTSIZE = 0x15,
    DF_PALETTE = 0x16,
    DF_DRAWPAGE = 0x17,
    DF_SHOWPAGE = 0x18,
    DF_BEAM = 0x19,
    DF_FILLPATTERN = 0x1a,
    DF_LINEPATTERN = 0x1b,

    DF_MOVE = 0x20,
    DF_RMOVE = 0x21,
    DF_DRAW = 0x22,
    DF_RDRAW = 0x23,
    DF_POINT = 0x24,
    DF_LINE = 0x25,
    DF_CIRCLE = 0x26,
    DF_ELLIPSE = 0x27,
    DF_POLYGON = 0x28,
    DF_TEXT = 0x29,
    DF_STROKETEXT = 0x2a,
    DF_ARC = 0x2b,
    DF_REALPOINT = 0x2c,
    DF_BEZIER = 0x2d,
    DF_SPLINE = 0x2e,

    DF_FILLPOLYGON = 0x30,
    DF_BOUNDARYFILL = 0x31,
    DF_FLOODFILL = 0x32,
    DF_FILLELLIPSE = 0x33,
    DF_FILLCIRCLE = 0x34,

    DF_WINDOW = 0x40,
    DF_CLIP = 0x41,
    DF_NOCLIP = 0x42,
    DF_NOWINDOW = 0x43,
    DF_VIEWPORT = 0x44,
    DF_NOVIEWPORT = 0x45,

    DF_IDENTITY = 0x50,
    DF_TRANSLATE = 0x51,
    DF_ROTATE = 0x52,
    DF_SCALE = 0x53,
    DF_SHEAR = 0x54,
    DF_REFLECT = 0x55,
    DF_REFLECTLINE = 0x56,
    DF_MATRIX = 0x57,
    DF_PUSH = 0x58,
    DF_POP = 0x59
};

enum { DF_SOLID, DF_DOTTED, DF_DASHED, DF_DASHDOT, DF_LONGDASH };
enum { DF_NORMAL_BEAM, DF_DEFOCUSED, DF_WRITE_THROUGH };
enum { DF_X_AXIS, DF_Y_AXIS, DF_ORIGIN, DF_DIAGONAL, DF_ANTIDIAGONAL };
enum { DF_NEXT_FRAME, DF_NEXT_RETRACE };

#define DF_HEADER(opcode, operands) ((opcode) | (operands) << 8)
#define DF_RGB_FLAG 0x01000000
#define DF_RGB(rrggbb) (DF_RGB_FLAG | (rrggbb))

/* Added to the neighbours of a boundary fill: it goes on through pixels of its own colour. */
#define DF_FILL_THROUGH 256

#define DF_MAX_COORDINATE 32767
#define DF_MAX_OPERANDS 2048
#define DF_MAX_CONTROL_POINTS 32
#define DF_MAX_TEXT_LENGTH 1024

/* Queues one instruction. The display processor draws it while the program goes on. */
void display_append(int opcode, int count, const int *operands);

/* The same, with the operands written out: DISPLAY(DF_LINE, 0, 0, 10, 5) */
#define DISPLAY(opcode, ...) \
    display_append(opcode, sizeof((int[]){__VA_ARGS__}) / sizeof(int), (int[]){__VA_ARGS__})

/* For an instruction whose operands are decimal, two words each: DISPLAY_REAL(DF_ROTATE, 22.5) */
#define DISPLAY_REAL(opcode, ...) \
    display_append(opcode, sizeof((double[]){__VA_ARGS__}) / sizeof(int), (int *)(double[]){__VA_ARGS__})

void display_text(int x, int y, const char *text);

/* Clears the screen. On a refresh display this also frees the queue, which there is the picture. */
void display_clear(void);

/* Starts a display file of the program's own, in place of the queue. A refresh display goes through it
   again and again, so changing its words changes the picture. */
void display_start(const int *file);

/* Sleeps until all that was queued or started has been gone through once. */
void display_finish(void);

#endif
