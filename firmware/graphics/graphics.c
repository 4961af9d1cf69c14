/* graphics.h: each call queues display-file instructions for the display processor. */
#include <display-file.h>
#include <flyback.h>
#include <graphics.h>

static int drawing_color = WHITE;
/* The colour that the display processor has, which putpixel also changes. */
static int queued_color = WHITE;
static int has_drawn;

static void use_color(int color)
{
    has_drawn = 1;
    if (color != queued_color)
        DISPLAY(DF_COLOR, queued_color = color);
}

static int in_range(int coordinate)
{
    if (coordinate > DF_MAX_COORDINATE)
        return DF_MAX_COORDINATE;
    return coordinate < -DF_MAX_COORDINATE ? -DF_MAX_COORDINATE : coordinate;
}

int COLOR(int red, int green, int blue)
{
    return DF_RGB((red & 255) << 16 | (green & 255) << 8 | (blue & 255));
}

/* The screen keeps the machine's mode, whatever is asked for. */
void initgraph(int *driver, int *mode, const char *path)
{
    if (driver && mode && *driver == DETECT) {
        *driver = VGA;
        *mode = VGAHI;
    }
    drawing_color = WHITE;
    if (has_drawn)
        cleardevice();
}

/* The picture stays up, to be looked at. */
void closegraph(void)
{
    display_finish();
}

/* Nothing here can fail: there is no driver file to be missing. */
int graphresult(void) { return grOk; }

int getmaxx(void) { return FRAME_WIDTH - 1; }
int getmaxy(void) { return FRAME_HEIGHT - 1; }

void cleardevice(void)
{
    display_clear();
}

void setactivepage(int page)
{
    if (!(SYSTEM_FEATURES & HAS_FRAME_BUFFER) || (unsigned)page >= FRAME_PAGES)
        return;
    DISPLAY(DF_DRAWPAGE, page);
    PORT_PAGE = page * FRAME_PAGE_BYTES;
}

/* Drawing waits until the page is on show, so that the one it replaces is safe to draw in. */
void setvisualpage(int page)
{
    if (SYSTEM_FEATURES & HAS_FRAME_BUFFER && (unsigned)page < FRAME_PAGES) {
        DISPLAY(DF_SHOWPAGE, page);
        DISPLAY(DF_WAIT, DF_NEXT_FRAME);
    }
    display_finish();
}

void setcolor(int color) { drawing_color = color; }
int getcolor(void) { return drawing_color; }

void putpixel(int x, int y, int color)
{
    use_color(color);
    DISPLAY(DF_POINT, in_range(x), in_range(y));
}

int getpixel(int x, int y)
{
    if (!(SYSTEM_FEATURES & HAS_FRAME_BUFFER)) {
        /* This answer makes a recursive fill stop after its first pixel. */
        SYSTEM_WARN = (unsigned)"getpixel cannot work: this machine has no frame buffer to read, "
                                "so it gives the colour last drawn in";
        return queued_color;
    }
    if ((unsigned)x >= FRAME_WIDTH || (unsigned)y >= FRAME_HEIGHT)
        return BLACK;
    display_finish();
    unsigned value = PIXEL(x, y);
    unsigned depth = FRAME_DEPTH;
    if (depth == 4 || depth == 8)
        return value;

    /* At other depths a value is not a colour's number, so find the number by the colour. */
    unsigned rgb = depth == 24 ? value : VIDEO_PALETTE(value);
    for (int color = WHITE; color >= BLACK; color--)
        if (VIDEO_PALETTE(color) == rgb)
            return color;
    return DF_RGB(rgb);
}

void line(int x1, int y1, int x2, int y2)
{
    use_color(drawing_color);
    DISPLAY(DF_LINE, in_range(x1), in_range(y1), in_range(x2), in_range(y2));
}

void rectangle(int left, int top, int right, int bottom)
{
    line(left, top, right, top);
    line(right, top, right, bottom);
    line(right, bottom, left, bottom);
    line(left, bottom, left, top);
}

void circle(int x, int y, int radius)
{
    use_color(drawing_color);
    DISPLAY(DF_CIRCLE, in_range(x), in_range(y), in_range(radius));
}

void outtextxy(int x, int y, const char *text)
{
    use_color(drawing_color);
    display_text(in_range(x), in_range(y), text);
}
