/* A vector generator, as the interpreter's device. It has lines and points, and nothing else. */
#include "stroke.h"

/* Twelve bits each way, which reaches above the top of the screen. */
#define LAST_ADDRESS 4095

enum { RED, ORANGE, YELLOW, GREEN };

static int beam_x, beam_y;
static int is_dark, erases;

static void explain(const char *why)
{
    SYSTEM_WARN = (unsigned)why;
}

/* The mode's pixels are laid over the grid as a monitor would show them: stretched if near 4:3. */
int device_measure(void)
{
    int width = FRAME_WIDTH, height = FRAME_HEIGHT;
    if (width == device.width && height == device.height)
        return 0;
    double excess = 4 * width >= 5 * height && 2 * width <= 3 * height ? 1 : 0.75 * width / height;
    double across = (GRID_WIDTH - 1) * (excess < 1 ? excess : 1);
    double down = (GRID_HEIGHT - 1) / (excess > 1 ? excess : 1);
    double left = (GRID_WIDTH - 1 - across) / 2, bottom = (GRID_HEIGHT - 1 - down) / 2;
    device = (struct device){
        .width = width,
        .height = height,
        .scale = {across / larger(width - 1, 1), -down / larger(height - 1, 1)},
        .origin = {left, bottom + down},
        /* A hair wider, so that a line along the very edge is not lost to rounding. */
        .view = {left - 0.001, bottom - 0.001, left + across + 0.001, bottom + down + 0.001},
        .reach = {0, 0, LAST_ADDRESS, LAST_ADDRESS},
    };
    return 1;
}

/* A penetration tube has four colours and no blue, so the balance of red and green decides. */
static int voltage_for(int red, int green)
{
    if (3 * green <= red + 10 && red > 0)
        return RED;
    if (4 * green <= 3 * red && red > 0)
        return ORANGE;
    return 4 * red >= 3 * green && red > 0 ? YELLOW : GREEN;
}

void device_take_colour(void)
{
    unsigned rgb = state.colour & DF_RGB_FLAG ? state.colour : VIDEO_PALETTE(state.colour & 255);
    int red = rgb >> 16 & 255, green = rgb >> 8 & 255, blue = rgb & 255;
    int most = larger(red, larger(green, blue));
    is_dark = most == 0;
    /* Mostly by the strongest primary, or pure blue would hardly show. */
    VECTOR_INTENSITY = (6 * most + red + green) / 8;
    if (features & HAS_PENETRATION)
        VECTOR_VOLTAGE = voltage_for(red, green);
}

/* The hardware style most like 16 bits, by the lengths of their dashes. */
static int nearest_style(unsigned bits)
{
    int shortest = 16, longest = 0, run = 0;
    /* The second time round, a dash that wraps is seen whole. */
    for (int i = 0; i < 32; i++) {
        int is_on = bits >> i % 16 & 1;
        if (!is_on && run > 0 && i >= 16) {
            shortest = smaller(shortest, run);
            longest = larger(longest, run);
        }
        run = is_on ? run + 1 : 0;
    }
    if (longest <= 2)
        return DF_DOTTED;
    return shortest < longest ? DF_DASHDOT : longest > 8 ? DF_LONGDASH : DF_DASHED;
}

void device_take_pen(void)
{
    VECTOR_STYLE = state.style == PATTERNED_STYLE ? nearest_style(state.line_pattern) : state.style;
    VECTOR_BEAM = state.beam;
}

/* Lines come already cut. */
void device_take_clip(void) {}

static void explain_erasing(void)
{
    explain(features & HAS_STORAGE
        ? "a storage tube cannot erase part of its picture: the beam can only add charge to the "
          "mesh, so black draws nothing, xor is a plain stroke, and only 'clear' erases"
        : "a vector display cannot paint over a line: black draws nothing and xor is a plain "
          "stroke; to remove a line, take it out of the display file");
}

static inline int beam_is_on(void)
{
    if (is_dark | erases)
        explain_erasing();
    return !is_dark;
}

static inline void go(int command, int x, int y)
{
    VECTOR_X = beam_x = x;
    VECTOR_Y = beam_y = y;
    VECTOR_GO = command;
}

static inline void stroke(int command, int x0, int y0, int x1, int y1)
{
    if (!is_in_pass)
        VECTOR_PASS = is_in_pass = 1;
    if (x0 != beam_x || y0 != beam_y)
        go(GO_MOVE, x0, y0);
    go(command, x1, y1);
}

/* Several lines, a pixel apart across the minor axis. */
static void thick_line(int x0, int y0, int x1, int y1)
{
    int is_steep = magnitude(y1 - y0) > magnitude(x1 - x0);
    for (int i = 0; i < state.width; i++) {
        int offset = round_half_up((i - (state.width - 1) / 2.0) * device.scale.x);
        int dx = is_steep ? offset : 0, dy = is_steep ? 0 : offset;
        stroke(GO_VECTOR, clamp(x0 + dx, 0, LAST_ADDRESS), clamp(y0 + dy, 0, LAST_ADDRESS),
               clamp(x1 + dx, 0, LAST_ADDRESS), clamp(y1 + dy, 0, LAST_ADDRESS));
    }
}

void device_point(int x, int y)
{
    if (beam_is_on())
        stroke(GO_POINT, x, y, x, y);
}

void device_line(int x0, int y0, int x1, int y1, enum line_kind kind)
{
    if (!beam_is_on())
        return;
    if (kind == TEXT_LINE || state.width == 1)
        stroke(kind == TEXT_LINE ? GO_TEXT : GO_VECTOR, x0, y0, x1, y1);
    else
        thick_line(x0, y0, x1, y1);
}

int device_ellipse(int xc, int yc, int rx, int ry, int is_circle) { return 0; }
int device_arc(int xc, int yc, int rx, int ry, const struct sector *sector) { return 0; }
int device_text(int x, int y, const char *text) { return 0; }

static void skip_fill(void)
{
    explain("an area fill is skipped: this display has no frame buffer, and its beam draws only "
            "lines, too few in the time to cover an area");
}

void device_fill_polygon(const struct vertex *vertices, int count) { skip_fill(); }
void device_fill_ellipse(int xc, int yc, int rx, int ry) { skip_fill(); }
void device_boundary_fill(int x, int y, int boundary, int neighbours) { skip_fill(); }
void device_flood_fill(int x, int y, int neighbours) { skip_fill(); }

int device_set(int opcode, const int *a)
{
    switch (opcode) {
    case DF_RASTEROP: erases = a[0] != RASTER_COPY && a[0] != RASTER_OR; return 1;
    case DF_PALETTE:  VIDEO_PALETTE(a[0] & 255) = a[1]; device_take_colour(); return 1;
    /* There are no pages, and no pixels to choose. */
    case DF_DRAWPAGE:
    case DF_SHOWPAGE:
    case DF_ALGORITHM: return 1;
    }
    return 0;
}
