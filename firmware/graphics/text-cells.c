/* Paints the text screen's cells. As a PC's BIOS does, the CPU writes straight to the page on show,
   and pays no heed to the viewport. */
#include "../libc/drawing.h"
#include "../text/glyphs.h"
#include "bgi.h"
#include "text-screen.h"

/* In pixels. VGA's cells are 8 by 16, EGA's 8 by 14 and CGA's 8 by 8; a larger mode stretches VGA's. */
static int cell_width, cell_height;

struct cell_box __lay_out_cells(int most_rows)
{
    int width = FRAME_WIDTH, height = FRAME_HEIGHT;
    cell_width = most(width / MOST_COLUMNS, CELL_DOTS);
    cell_height = height >= 400 ? most(height / MOST_ROWS, 16) : height >= 348 ? 14 : CELL_DOTS;
    return (struct cell_box){1, 1, most(1, least(width / cell_width, MOST_COLUMNS)),
                             most(1, least(height / cell_height, most_rows))};
}

static int left_of(int column) { return (column - 1) * cell_width; }
static int top_of(int row) { return (row - 1) * cell_height; }
static int width_of(struct cell_box box) { return left_of(box.right + 1) - left_of(box.left); }

static struct { unsigned page, raster_op; } programs_own;

static void take_port(void)
{
    __finish_drawing();
    __has_queued = 1; /* so that initgraph knows that there is something to clear */
    programs_own.page = PORT_PAGE;
    programs_own.raster_op = PORT_RASTER_OP;
    PORT_PAGE = VIDEO_START;
    PORT_RASTER_OP = RASTER_COPY;
}

static void give_port_back(void)
{
    PORT_PAGE = programs_own.page;
    PORT_RASTER_OP = programs_own.raster_op;
}

/* With fewer than sixteen colours, all from `least_lit` on are white. */
static unsigned value_of(int color, int least_lit)
{
    unsigned depth = FRAME_DEPTH;
    if (depth < 4)
        return color >= least_lit ? (1 << depth) - 1 : 0;
    return depth == 24 ? VIDEO_PALETTE(color) : color;
}

static inline void span(int x, int y, int length)
{
    SPAN_X = x;
    SPAN_Y = y;
    SPAN_LENGTH = length;
}

static void fill_box(struct cell_box box, int attribute)
{
    int left = left_of(box.left), width = width_of(box), end = top_of(box.bottom + 1);
    SPAN_VALUE = value_of(attribute >> 4 & 7, LIGHTGRAY);
    for (int y = top_of(box.top); y < end; y++)
        span(left, y, width);
}

void __paint_background(struct cell_box box, int attribute)
{
    take_port();
    fill_box(box, attribute);
    give_port_back();
}

static void paint_dots(int left, int top, const unsigned char *rows)
{
    for (int y = 0; y < cell_height; y++) {
        unsigned char dots = rows[y * CELL_DOTS / cell_height];
        for (int column = 0; dots != 0; dots <<= 1, column++)
            if (dots & LEFTMOST_DOT) {
                int x = column * cell_width >> 3;
                span(left + x, top + y, ((column + 1) * cell_width >> 3) - x);
            }
    }
}

/* A beam has no background to paint, and cannot take away what the cell held before. */
static void stroke_cell(int column, int row, struct cell cell)
{
    char text[MOST_UTF8_BYTES + 1];
    if (cell.code == ' ')
        return;
    *write_utf8(text, cell.code) = 0;
    int color = cell.attribute & 15;
    __use_pen(color == BLACK ? WHITE : color, SOLID_BITS, 1, RASTER_COPY);
    __use_text_size(1);
    display_text(left_of(column), top_of(row) + (cell_height - CELL_DOTS) / 2, text);
}

void __paint_cell(int column, int row, struct cell cell)
{
    if (!has_frame_buffer()) {
        stroke_cell(column, row, cell);
        return;
    }
    struct character character = character_of(cell.code);
    take_port();
    fill_box((struct cell_box){column, row, column, row}, cell.attribute);
    SPAN_VALUE = value_of(cell.attribute & 15, BLUE);
    if (cell.code != ' ')
        paint_dots(left_of(column), top_of(row), dots_of(&character));
    give_port_back();
}

/* A run of equal pixels at a time. */
static void copy_line(int left, int end, int from_y, int to_y)
{
    for (int x = left; x < end;) {
        SPAN_X = x;
        SPAN_Y = from_y;
        SPAN_VALUE = PIXEL(x, from_y);
        SPAN_FIND_OTHER = end - x;
        int length = most(SPAN_X - x, 1);
        span(x, to_y, length);
        x += length;
    }
}

void __move_cell_row(struct cell_box box, int from, int to)
{
    int left = left_of(box.left);
    take_port();
    for (int y = 0; y < cell_height; y++)
        copy_line(left, left + width_of(box), top_of(from) + y, top_of(to) + y);
    give_port_back();
}
