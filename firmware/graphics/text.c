/* Placing text, and the default font of 8 by 8 dots. */
#include <string.h>

#include "../scan/font.h"
#include "bgi.h"

#define CELL 8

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

static int dot_size(void) { return most(__bgi.text.charsize, 1); }

int textwidth(const char *text)
{
    return __bgi.font ? __stroked_width(text) : CELL * dot_size() * strlen(text);
}

int textheight(const char *text)
{
    return __bgi.font ? __stroked_height() : CELL * dot_size();
}

/* The display processor only writes across, so this is made of dots. */
static void draw_upwards(int x, int y, unsigned char code, int size)
{
    int glyph = (code >= ' ' && code <= '~' ? code : FONT_MISSING) - ' ';
    for (int row = 0; row < FONT_ROWS; row++) {
        const char *dots = font[glyph / FONT_PER_BAND][row] + glyph % FONT_PER_BAND * FONT_PITCH;
        for (int column = 0; column < FONT_COLUMNS; column++) {
            int left = x + row * size, bottom = y - (column + 1) * size;
            if (dots[column] == '#')
                __fill_box(left, bottom - size + 1, left + size - 1, bottom);
        }
    }
}

static void draw_in_dots(struct text_place at, const char *text)
{
    static int queued_size = 1;
    int size = dot_size();
    if (has_frame_buffer())
        __use_fill(__device_color(__bgi.color), NULL);
    if (!at.is_vertical) {
        if (size != queued_size)
            DISPLAY(DF_TEXTSIZE, queued_size = size);
        display_text(screen_x(at.x), screen_y(at.y), text);
    } else if (has_frame_buffer()) {
        for (; *text; text++, at.y -= CELL * size)
            draw_upwards(at.x, at.y, *text, size);
    } else {
        __draw_stroked_cells(at, text, size);
    }
}

void outtextxy(int x, int y, const char *text)
{
    int is_vertical = __bgi.text.direction == VERT_DIR;
    int across = is_vertical ? textheight(text) : textwidth(text);
    int down = is_vertical ? textwidth(text) : textheight(text);
    int left = x - across * __bgi.text.horiz / 2;
    int top = y - down * (TOP_TEXT - __bgi.text.vert) / 2;
    struct text_place at = {left, is_vertical ? top + down - 1 : top, is_vertical};

    /* WinBGIm's text covers what was there, and its programs rewrite a score by that. */
    if (__is_window && *text && has_frame_buffer()) {
        __use_fill(__background_color(), NULL);
        __fill_box(left, top, left + across - 1, top + down - 1);
    }
    __use_pen(__device_color(__bgi.color), SOLID_BITS, 1, RASTER_COPY);
    if (__bgi.font)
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
