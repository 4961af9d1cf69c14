/* DOS's screen of 80 columns: 25 rows in text mode, and as many as fit over a picture. */
#include "text-screen.h"

#include "../text/glyphs.h"
#include "bgi.h"

#define TAB_STOP 8

/* After closegraph the picture stays up, until there is text to take its place. */
static enum { NOT_LAID_OUT, TEXT, GRAPHICS, PICTURE_LEFT_UP } mode;

static struct cell cells[MOST_ROWS + 1][MOST_COLUMNS + 1];

/* Bytes that may be the start of a character in UTF-8. */
static struct { char bytes[MOST_UTF8_BYTES + 1]; int count, is_direct, follows_lone_byte; } begun;

static void blank_cells(struct cell_box box, int attribute)
{
    for (int row = box.top; row <= box.bottom; row++)
        for (int column = box.left; column <= box.right; column++)
            cells[row][column] = (struct cell){' ', attribute};
}

static void start_afresh(int rows)
{
    __console.screen = __console.window = __lay_out_cells(rows);
    __console.column = __console.row = 1;
    blank_cells(__console.screen, NORMAL_ATTRIBUTE);
    begun.count = 0;
}

static void change_mode(int is_graphics)
{
    mode = is_graphics ? GRAPHICS : PICTURE_LEFT_UP;
    start_afresh(is_graphics ? MOST_ROWS : TEXT_MODE_ROWS);
}

static void lay_out_if_new(void)
{
    if (mode == NOT_LAID_OUT) {
        mode = TEXT;
        start_afresh(TEXT_MODE_ROWS);
    }
}

static void take_picture_down(void)
{
    if (mode == PICTURE_LEFT_UP) {
        mode = TEXT;
        graphdefaults();
        __reset_pages();
    }
}

static void set_cell(int column, int row, struct cell cell)
{
    if (cell.code != ' ' || cell.attribute >> 4 != BLACK)
        take_picture_down();
    cells[row][column] = cell;
    if (mode != PICTURE_LEFT_UP)
        __paint_cell(column, row, cell);
}

/* A beam can only start its picture again. */
static void redraw_all(void)
{
    __wipe_screen();
    for (int row = 1; row <= __console.screen.bottom; row++)
        for (int column = 1; column <= __console.screen.right; column++)
            __paint_cell(column, row, cells[row][column]);
}

static int holds_text(struct cell_box box)
{
    for (int row = box.top; row <= box.bottom; row++)
        for (int column = box.left; column <= box.right; column++)
            if (cells[row][column].code != ' ')
                return 1;
    return 0;
}

static void clear_to(struct cell_box box, int attribute)
{
    int must_redraw = !has_frame_buffer() && mode == TEXT && holds_text(box);
    blank_cells(box, attribute);
    if (attribute >> 4 != BLACK)
        take_picture_down();
    if (must_redraw)
        redraw_all();
    else if (has_frame_buffer() && mode != PICTURE_LEFT_UP)
        __paint_background(box, attribute);
}

static void clear(struct cell_box box) { clear_to(box, __console.attribute); }

/* `attribute` is for the row that comes free. */
static void scroll_with(struct cell_box box, int direction, int attribute)
{
    int first = direction > 0 ? box.top : box.bottom, last = direction > 0 ? box.bottom : box.top;
    int is_shown = mode != PICTURE_LEFT_UP;
    for (int row = first; row != last; row += direction) {
        for (int column = box.left; column <= box.right; column++)
            cells[row][column] = cells[row + direction][column];
        if (is_shown && has_frame_buffer())
            __move_cell_row(box, row + direction, row);
    }
    box.top = box.bottom = last;
    blank_cells(box, attribute);
    if (is_shown && has_frame_buffer())
        __paint_background(box, attribute);
    else if (is_shown)
        redraw_all();
}

static void scroll(struct cell_box box, int direction)
{
    scroll_with(box, direction, __console.attribute);
}

/* printf goes through DOS, which knows nothing of conio.h. In text mode it leaves a cell's colours
   as they are, so it shows textcolor's only after a clrscr. */
static int attribute_for(int is_direct)
{
    if (is_direct)
        return __console.attribute;
    return mode == GRAPHICS ? NORMAL_ATTRIBUTE : cells[__console.row][__console.column].attribute;
}

static struct cell_box box_for(int is_direct)
{
    return is_direct ? __console.window : __console.screen;
}

static void next_row(int is_direct)
{
    struct cell_box box = box_for(is_direct);
    if (__console.row < box.bottom)
        __console.row++;
    else if (_wscroll || !is_direct)
        scroll_with(box, 1, attribute_for(is_direct));
}

static void put_character(int code, int is_direct)
{
    if (is_combining(code))
        return;
    set_cell(__console.column, __console.row, (struct cell){code, attribute_for(is_direct)});
    struct cell_box box = box_for(is_direct);
    if (__console.column < box.right) {
        __console.column++;
    } else {
        __console.column = box.left;
        next_row(is_direct);
    }
}

/* Whatever was begun is all that there is of it. */
static void settle(void)
{
    lay_out_if_new();
    begun.bytes[begun.count] = 0;
    struct reader reader = {begun.bytes, DOS_437, begun.follows_lone_byte};
    for (begun.count = 0; *reader.next;)
        put_character(next_code(&reader), begun.is_direct);
    begun.follows_lone_byte = reader.follows_lone_byte;
}

static void add_to_character(unsigned char byte, int is_direct)
{
    begun.bytes[begun.count++] = byte;
    begun.is_direct = is_direct;
    if (begun.count == utf8_length(begun.bytes[0])) {
        settle();
    } else if (begun.count == 1 && has_frame_buffer()) {
        /* No more may come, so for now it is shown as the DOS character that it would then be. */
        struct cell alone = {code_of_byte(byte, DOS_437), attribute_for(is_direct)};
        set_cell(__console.column, __console.row, alone);
    }
}

/* Returns 0 if `byte` is not one of the codes that move the cursor. */
static int obey(unsigned char byte, int is_direct)
{
    int left = box_for(is_direct).left;
    switch (byte) {
    case 0:
    case '\a':
        return 1;
    case '\b':
        __console.column -= __console.column > left;
        return 1;
    case '\t':
        do
            put_character(' ', is_direct);
        while ((__console.column - left) % TAB_STOP != 0);
        return 1;
    case '\r':
        __console.column = left;
        return 1;
    case '\n':
        /* Only stdio adds a carriage return. */
        if (!is_direct)
            __console.column = left;
        next_row(is_direct);
        return 1;
    }
    return 0;
}

static void write(unsigned char byte, int is_direct)
{
    int is_continuation = (byte & 0xc0) == 0x80;
    if (begun.count == 0 || !is_continuation)
        settle();
    if (obey(byte, is_direct))
        begun.follows_lone_byte = 0;
    else
        add_to_character(byte, is_direct);
}

static unsigned char byte_of(int code)
{
    if (is_plain_ascii(code))
        return code;
    for (int byte = 1; byte <= 0xff; byte++)
        if (code_of_byte(byte, DOS_437) == code)
            return byte;
    return '?';
}

static void save(struct cell_box box, unsigned char *to)
{
    for (int row = box.top; row <= box.bottom; row++)
        for (int column = box.left; column <= box.right; column++) {
            *to++ = byte_of(cells[row][column].code);
            *to++ = cells[row][column].attribute;
        }
}

static void restore(struct cell_box box, const unsigned char *from)
{
    for (int row = box.top; row <= box.bottom; row++)
        for (int column = box.left; column <= box.right; column++, from += 2)
            set_cell(column, row, (struct cell){code_of_byte(from[0], DOS_437), from[1]});
}

const struct text_screen __dos_screen = {write, settle, clear, scroll, save, restore, change_mode};
