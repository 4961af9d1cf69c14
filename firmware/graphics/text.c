/* Placing text, and the default font of 8 by 8 dots. */
#include <string.h>

#include "../text/glyphs.h"
#include "bgi.h"

void settextjustify(int horizontal, int vertical)
{
    if ((unsigned)horizontal > RIGHT_TEXT || (unsigned)vertical > TOP_TEXT) {
        __bgi_error = grError;
        return;
    }
    __bgi.text.horiz = horizontal;
    __bgi.text.vert = vertical;
}

void gettextsettings(struct textsettingstype *settings) { *settings = __bgi.text; }

void setbkmode(int mode) { __bgi.is_text_transparent = mode == TRANSPARENT; }
void setfontcolor(int color) { __bgi.text_color = color; }
int getfontcolor(void) { return __bgi.text_color == NO_COLOR ? __bgi.color : __bgi.text_color; }

static int is_stroked(void) { return __bgi.text.font != DEFAULT_FONT; }

/* DOS has a symbol for each control code. But a tab or a line end amid words was not meant as one. */
static int is_blank(char byte, const char *text)
{
    if ((unsigned char)byte >= ' ')
        return 0;
    return is_winbgim() || (text[1] != 0 && strchr("\t\n\r", byte));
}

/* The text in UTF-8 alone, with a box for each character that has no glyph. */
static const char *tidied(const char *text)
{
    static char utf8[MOST_TEXT_BYTES + MOST_UTF8_BYTES];
    const char *unusual = text;
    while (is_plain_ascii(*unusual))
        unusual++;
    if (!*unusual)
        return text;

    struct reader reader = {text, is_winbgim() ? WINDOWS_1252 : DOS_437};
    char *end = utf8;
    while (*reader.next && end < utf8 + MOST_TEXT_BYTES) {
        int is_space = is_blank(*reader.next, text), code = next_code(&reader);
        int follows_letter = end > utf8 && is_combining(code);
        if (!follows_letter && character_of(code).code == MISSING_GLYPH)
            code = MISSING_GLYPH;
        end = write_utf8(end, is_space ? ' ' : code);
    }
    *end = 0;
    return utf8;
}

static int width_of(const char *utf8)
{
    return is_stroked() ? __stroked_width(utf8) : CELL_DOTS * __dot_size() * count_characters(utf8);
}

int textwidth(const char *text) { return width_of(tidied(text)); }

int textheight(const char *text)
{
    return is_stroked() ? __stroked_height() : CELL_DOTS * __dot_size();
}

/* The display processor only writes across, so this is made of dots. */
static void draw_upwards(int x, int y, const unsigned char *rows, int size)
{
    for (int row = 0; row < CELL_DOTS; row++)
        for (int column = 0; column < CELL_DOTS; column++) {
            int left = x + row * size, bottom = y - column * size;
            if (rows[row] & LEFTMOST_DOT >> column)
                __fill_box(left, bottom - size + 1, left + size - 1, bottom);
        }
}

static void draw_in_dots(struct text_place at, const char *text)
{
    int size = __dot_size();
    if (has_frame_buffer())
        __use_fill(__device_color(getfontcolor()), NULL);
    if (!at.is_vertical) {
        __use_text_size(size);
        display_text(screen_x(at.x), screen_y(at.y), text);
    } else if (has_frame_buffer()) {
        for (struct reader reader = {text}; *reader.next; at.y -= CELL_DOTS * size) {
            struct character character = next_character(&reader);
            draw_upwards(at.x, at.y, dots_of(&character), size);
        }
    } else {
        __draw_stroked_cells(at, text, size);
    }
}

/* How far a text that is `down` pixels high reaches above its y. */
static int rise(int down, int is_vertical)
{
    /* What WinBGIm calls the centre of a line is its baseline. */
    if (is_winbgim() && is_stroked() && !is_vertical && __bgi.text.vert == CENTER_TEXT)
        return __stroked_ascent();
    return down * (TOP_TEXT - __bgi.text.vert) / 2;
}

void outtextxy(int x, int y, const char *given)
{
    const char *text = tidied(given);
    int is_vertical = __bgi.text.direction == VERT_DIR;
    int across = is_vertical ? textheight(text) : width_of(text);
    int down = is_vertical ? width_of(text) : textheight(text);
    int left = x - across * __bgi.text.horiz / 2, top = y - rise(down, is_vertical);
    struct text_place at = {left, is_vertical ? top + down - 1 : top, is_vertical};

    /* WinBGIm's text covers what was there, and its programs rewrite a score by that. */
    if (is_winbgim() && !__bgi.is_text_transparent && *text && has_frame_buffer()) {
        __use_fill(__background_color(), NULL);
        __fill_box(left, top, left + across - 1, top + down - 1);
    }
    __use_pen(__device_color(getfontcolor()), SOLID_BITS, 1, RASTER_COPY);
    if (is_stroked())
        __draw_stroked(at, text);
    else
        draw_in_dots(at, text);
}

void outtext(const char *text)
{
    outtextxy(__bgi.x, __bgi.y, text);
    if (__bgi.text.direction == HORIZ_DIR && __bgi.text.horiz == LEFT_TEXT)
        __bgi.x += textwidth(text);
}
