/* Text made of lines, in Hershey's simplex font with every character given the same width. */
#include "hershey-futural.h"
#include "interpreter.h"

/* The widest characters of the font just fit in this many of its units. */
#define CELL_UNITS 23

/* `at` is the left end of the baseline; `across` is one cell, and `up` the height of a capital. */
static void draw_strokes(struct point at, struct point across, struct point up, const char *text)
{
    double xu = across.x / CELL_UNITS, yu = across.y / CELL_UNITS;
    double xv = up.x / HERSHEY_CAPITAL, yv = up.y / HERSHEY_CAPITAL;
    double x = at.x + across.x / 2, y = at.y + across.y / 2;
    struct place ends[2];
    for (; *text; text++, x += across.x, y += across.y) {
        const char *glyph = hershey_futural[(*text >= ' ' && *text <= '~' ? *text : '?') - ' '];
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

void draw_stroke_text(int x, int y, int advance, int height, const char *text)
{
    const struct matrix *m = &to_device;
    struct place at;
    locate(&at, x, y);
    /* Letters stand upright whichever way y points. */
    double rise = state.has_window ? height : -height;
    struct point across = {m->xx * advance, m->yx * advance};
    draw_strokes(at.exact, across, (struct point){m->xy * rise, m->yy * rise}, text);
}

/* Only its place is transformed. In strokes it fills the cells that the bitmap font would. */
void draw_text(int x, int y, const char *text)
{
    struct place at;
    locate(&at, x, y);
    if (!is_within_reach(&at) || device_text(at.x, at.y, text))
        return;
    double height = (7 * state.text_size - 1) * device.scale.y;
    at.exact.y += height;
    struct point across = {8 * state.text_size * device.scale.x, 0};
    draw_strokes(at.exact, across, (struct point){0, -height}, text);
}
