/* Text made of lines, in Hershey's simplex font with every character given the same width. */
#include "characters.h"
#include "hershey-futural.h"
#include "interpreter.h"

/* The widest characters of the font just fit in this many of its units. */
#define CELL_UNITS 23

/* `at` is the left end of the baseline; `across` is one cell, and `up` the height of a capital. */
void draw_strokes(struct point at, struct point across, struct point up, const char *text)
{
    double xu = across.x / CELL_UNITS, yu = across.y / CELL_UNITS;
    double xv = up.x / HERSHEY_CAPITAL, yv = up.y / HERSHEY_CAPITAL;
    double x = at.x + across.x / 2, y = at.y + across.y / 2;
    struct place ends[2];
    for (struct reader reader = {text}; *reader.next; x += across.x, y += across.y) {
        struct character character = next_character(&reader);
        const char *glyph = strokes_of(&character, hershey_futural);
        int points = 0;
        for (const char *step = glyph + 1; *step; step++) {
            if (*step == HERSHEY_PEN_UP) {
                points = 0;
                continue;
            }
            double u = *step++ - HERSHEY_ZERO, v = *step - HERSHEY_ZERO;
            settle(&ends[points & 1], x + u * xu + v * xv, y + u * yu + v * yv);
            if (points > 0)
                draw_segment(&ends[~points & 1], &ends[points & 1], TEXT_LINE);
            points++;
        }
    }
}
