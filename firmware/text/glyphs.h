/* What the parts of firmware/text share, with each other and with graphics.h. */
#ifndef GLYPHS_H
#define GLYPHS_H

#include "../interpreter/characters.h"

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))
#define MISSING_GLYPH L'□'
#define MOST_UTF8_BYTES 4

/* decode.c */
int next_code(struct reader *reader);
int code_of_byte(unsigned char byte, enum code_page page);
int utf8_length(unsigned char first);
char *write_utf8(char *to, int code); /* Returns the end of what it wrote. */

/* accents.c */
struct mark {
    char name;
    short code; /* as a character of its own, which follows its letter */
    enum { ABOVE, BESIDE, BELOW } place;
    char dots[2][CELL_DOTS];
    /* Points as two digits, x and y, with the middle at x = 4 and y up. A space lifts the pen. */
    const char *strokes;
};
struct character take_apart(int code);
const struct mark *combining_mark(int code);

/* characters.c */
struct character character_of(int code);
int is_combining(int code);

/* symbols.c and box-drawing.c. Each fills in `rows` and returns 1, if the character is one of its own. */
int symbol_dots(int code, unsigned char *rows);
int box_dots(int code, unsigned char *rows);

static inline int is_box_or_block(int code) { return code >= L'─' && code <= L'▓'; }

static inline int count_marks_above(const struct character *character)
{
    int count = 0;
    for (int i = 0; i < MOST_MARKS && character->marks[i]; i++)
        count += character->marks[i]->place == ABOVE;
    return count;
}

/* From a row as the fonts spell it, with # for a dot. */
static inline unsigned bits_of_dots(const char *dots, int count)
{
    unsigned bits = 0;
    for (int i = 0; i < count; i++)
        if (dots[i] == '#')
            bits |= LEFTMOST_DOT >> i;
    return bits;
}

#endif
