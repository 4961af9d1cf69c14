/* Bitmap text. A character's cell is 8 by 8 dots, each `size` pixels square. */
#include "font.h"
#include "scan.h"

#define CELL 8

static void draw_character(int x, int y, unsigned char code, int size)
{
    int glyph = (code >= ' ' && code <= '~' ? code : FONT_MISSING) - ' ';
    for (int row = 0; row < FONT_ROWS; row++) {
        const char *dots = font[glyph / FONT_PER_BAND][row] + glyph % FONT_PER_BAND * FONT_PITCH;
        for (int column = 0; column < FONT_COLUMNS; column++) {
            if (dots[column] != '#')
                continue;
            int left = x + (column + 1) * size, top = y + row * size;
            if (size == 1)
                set_pixel(left, top);
            else
                for (int i = 0; i < size; i++)
                    set_span(left, left + size - 1, top + i);
        }
    }
}

int device_text(int x, int y, const char *text)
{
    int size = state.text_size;
    for (; *text && x < device.width; text++, x += CELL * size)
        if (x + CELL * size > 0)
            draw_character(x, y, *text, size);
    return 1;
}
