/* What a Tektronix 4014 does with its beam, as display-file instructions. */
#include <display-file.h>
#include "lettering.h"
#include "screen.h"

#define SECOND_MARGIN 2048
#define ADDRESS_MASK 4095
#define FIRST_GREY_ENTRY 128

static const struct cell cells[] = {
    {56, 88, 35}, {51, 82, 38}, {34, 53, 58}, {31, 48, 64},
};
static const struct cell *cell = cells;

static int x, y, margin;
static int line_code, is_blank = 1, is_dimmed;

static int top_line(void)
{
    return (cell->lines - 1) * cell->height;
}

void screen_open(void)
{
    DISPLAY(DF_WINDOW, 0, 0, WIDTH - 1, HEIGHT - 1);
    /* As on the real terminal, the beam can be sent above the screen. */
    DISPLAY(DF_CLIP, 0, 0, ADDRESS_MASK, ADDRESS_MASK);
    y = top_line();
}

/* Most streams open with an erase, which a screen that has just been switched on can do without. */
void screen_erase(void)
{
    if (!is_blank)
        display_clear();
    is_blank = 1;
    x = margin = 0;
    y = top_line();
}

void move_beam(int to_x, int to_y)
{
    x = to_x;
    y = to_y;
}

void draw_vector(int to_x, int to_y)
{
    DISPLAY(DF_LINE, x, y, to_x, to_y);
    is_blank = 0;
    move_beam(to_x, to_y);
}

void draw_dot(int to_x, int to_y)
{
    DISPLAY(DF_POINT, to_x, to_y);
    is_blank = 0;
    move_beam(to_x, to_y);
}

void step_beam(int dx, int dy, int is_lit)
{
    int to_x = (x + dx) & ADDRESS_MASK, to_y = (y + dy) & ADDRESS_MASK;
    if (is_lit && to_x == x + dx && to_y == y + dy)
        draw_vector(to_x, to_y);
    else
        move_beam(to_x, to_y);
}

void set_line_code(int code)
{
    static const int styles[8] = {DF_SOLID, DF_DOTTED, DF_DASHDOT, DF_DASHED, DF_LONGDASH};
    if ((code ^ line_code) & 7)
        DISPLAY(DF_STYLE, styles[code & 7]);
    if (code >> 3 != line_code >> 3)
        DISPLAY(DF_BEAM, code >> 3);
    line_code = code;
}

void set_character_size(int size)
{
    cell = &cells[size];
}

/* A portrait has a brightness for every dot, so each grey gets an entry of the lookup table, once. */
static int entry_for_grey(int percent)
{
    static char is_set[101];
    int entry = FIRST_GREY_ENTRY + percent;
    if (!is_set[percent]) {
        /* A square root makes up, roughly, for the gun's gamma. */
        int level = 25.5 * __builtin_sqrt(percent);
        DISPLAY(DF_PALETTE, entry, 0x010101 * (level > 0 ? level : 1));
        is_set[percent] = 1;
    }
    return entry;
}

void set_brightness(int percent, int is_defocused)
{
    int entry = entry_for_grey(percent);
    DISPLAY(DF_COLOR, entry);
    DISPLAY(DF_BEAM, is_defocused ? DF_DEFOCUSED : line_code >> 3);
    is_dimmed = 1;
}

void reset_brightness(void)
{
    if (!is_dimmed)
        return;
    DISPLAY(DF_COLOR, DF_RGB(0xffffff));
    DISPLAY(DF_BEAM, line_code >> 3);
    is_dimmed = 0;
}

void use_second_margin(void)
{
    margin = SECOND_MARGIN;
}

void return_to_margin(void)
{
    x = margin;
}

/* Nothing scrolls. Off the bottom, text starts again at the top, from the other margin. */
void move_cursor(int columns, int lines)
{
    x += columns * cell->width;
    if (x >= WIDTH) {
        x = margin;
        lines++;
    } else if (x < 0) {
        x = 0;
    }
    y -= lines * cell->height;
    if (y < 0) {
        y = top_line();
        margin = SECOND_MARGIN - margin;
        x = x % SECOND_MARGIN + margin;
    } else if (lines < 0 && y > top_line()) {
        y = top_line();
    }
}

void print_character(int code)
{
    letter(x, y, cell, code);
    is_blank &= code == ' ';
    if (x + cell->width >= WIDTH)
        finish_lettering();
    move_cursor(1, 0);
}
