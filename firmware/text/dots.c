/* A character in 8 by 8 dots. Capitals stand in rows 0 to 6, and small letters start at row 2. */
#include <string.h>

#include "../scan/font.h"
#include "glyphs.h"

#define MARK_ROWS 2
#define LAST_ROW (CELL_DOTS - 1)

static const unsigned char *ascii_dots(int code)
{
    static struct { unsigned char is_known, rows[CELL_DOTS]; } known[FONT_MISSING - ' '];
    int glyph = code - ' ';
    if (!known[glyph].is_known) {
        for (int row = 0; row < FONT_ROWS; row++) {
            const char *dots = font[glyph / FONT_PER_BAND][row] + glyph % FONT_PER_BAND * FONT_PITCH;
            known[glyph].rows[row] = bits_of_dots(dots, FONT_COLUMNS) >> 1;
        }
        known[glyph].is_known = 1;
    }
    return known[glyph].rows;
}

/* An i or a j gives up its dot, and a tall letter two of its rows. */
static void make_room_above(unsigned char *rows, int letter)
{
    if (letter != 'i' && letter != 'j' && (rows[0] | rows[1])) {
        rows[5] = rows[4];
        rows[4] = rows[3];
        rows[3] = rows[2];
        rows[2] = rows[0];
    }
    rows[0] = rows[1] = 0;
    /* These would now be their own small letters, so their middle column is doubled. */
    if (is_plain_ascii(letter) && strchr("COSUWZ", letter))
        for (int row = MARK_ROWS; row < CELL_DOTS; row++)
            rows[row] = (rows[row] & 0xf0) | (rows[row] & 0x1f) >> 1;
}

/* `shift` is rightwards. */
static void add_mark(unsigned char *rows, const struct mark *mark, int shift)
{
    if (mark->place == BELOW) {
        /* On a letter with a tail, it shows as a gap. */
        rows[LAST_ROW] ^= bits_of_dots(mark->dots[0], CELL_DOTS);
        return;
    }
    for (int row = 0; row < MARK_ROWS; row++)
        rows[row] |= bits_of_dots(mark->dots[row], CELL_DOTS) << 1 >> (shift + 1);
}

const unsigned char *dots_of(const struct character *character)
{
    static unsigned char rows[CELL_DOTS];
    int code = character->code;
    if (is_plain_ascii(code) && !character->marks[0])
        return ascii_dots(code);
    if (is_plain_ascii(code))
        memcpy(rows, ascii_dots(code), CELL_DOTS);
    else if (!box_dots(code, rows))
        symbol_dots(code, rows);

    int above = count_marks_above(character);
    if (above > 0)
        make_room_above(rows, code);
    /* Two marks above a letter stand side by side. */
    for (int i = 0; i < MOST_MARKS && character->marks[i]; i++)
        add_mark(rows, character->marks[i], above < 2 ? 0 : i == 0 ? -1 : 2);
    return rows;
}
