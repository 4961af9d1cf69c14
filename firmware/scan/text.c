/* Bitmap text. A character's cell is 8 by 8 dots, each `size` pixels square. */
#include "../interpreter/characters.h"
#include "scan.h"

static void draw_character(int x, int y, const unsigned char *rows, int size)
{
    for (int row = 0; row < CELL_DOTS; row++) {
        int left = x, top = y + row * size;
        for (unsigned char dots = rows[row]; dots != 0; dots <<= 1, left += size) {
            if (!(dots & LEFTMOST_DOT))
                continue;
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
    for (struct reader reader = {text}; *reader.next && x < device.width; x += CELL_DOTS * size) {
        struct character character = next_character(&reader);
        if (x + CELL_DOTS * size > 0)
            draw_character(x, y, dots_of(&character), size);
    }
    return 1;
}
