/* Text in the stroked fonts. */
#include "../interpreter/characters.h"
#include "bgi.h"
#include "fonts.h"
#include "hershey-format.h"

static const char *next_glyph(struct reader *reader, const struct sized_font *font)
{
    struct character character = next_character(reader);
    return strokes_of(&character, font->glyphs);
}

static int units_across(const char *glyph) { return 2 * (glyph[0] - HERSHEY_ZERO); }

/* Whole pixels, so that a letter has the same shape wherever it falls. */
static int width_of(const char *glyph, const struct sized_font *font)
{
    return font->pitch ? font->pitch : nearest(units_across(glyph) * font->wide);
}

int __stroked_width(const char *text)
{
    struct sized_font font = __present_font();
    int width = 0;
    for (struct reader reader = {text}; *reader.next;)
        width += width_of(next_glyph(&reader, &font), &font);
    return width;
}

int __stroked_height(void) { return nearest(__present_font().height); }
int __stroked_ascent(void) { return nearest(__present_font().ascent); }

/* `middle` is along the text from `at`, and `baseline` below it. */
static void draw_glyph(struct text_place at, const char *glyph, int middle, int baseline,
                       double wide, double tall)
{
    int opcode = DF_MOVE;
    for (const char *step = glyph + 1; *step; step++) {
        if (*step == HERSHEY_PEN_UP) {
            opcode = DF_MOVE;
            continue;
        }
        int along = middle + nearest((*step++ - HERSHEY_ZERO) * wide);
        int below = baseline - nearest((*step - HERSHEY_ZERO) * tall);
        if (at.is_vertical)
            DISPLAY(opcode, screen_x(at.x + below), screen_y(at.y - along));
        else
            DISPLAY(opcode, screen_x(at.x + along), screen_y(at.y + below));
        opcode = DF_DRAW;
    }
}

static void draw_in_font(struct text_place at, const char *text, const struct sized_font *font,
                         int baseline)
{
    int along = 0;
    for (struct reader reader = {text}; *reader.next;) {
        const char *glyph = next_glyph(&reader, font);
        int width = width_of(glyph, font), units = units_across(glyph);
        int is_too_wide = font->pitch && units * font->wide > width;
        double wide = is_too_wide ? (double)width / units : font->wide;
        draw_glyph(at, glyph, along + width / 2, baseline, wide, font->tall);
        along += width;
    }
}

void __draw_stroked(struct text_place at, const char *text)
{
    struct sized_font font = __present_font();
    draw_in_font(at, text, &font, nearest(font.ascent));
}

/* The default font for a beam: strokes, in the cells that the dots would fill. */
void __draw_stroked_cells(struct text_place at, const char *text, int size)
{
    int cell = CELL_DOTS * size, baseline = 7 * size - 1;
    struct sized_font font = {__plainest_glyphs, (double)cell / WIDEST,
                              (double)baseline / HERSHEY_CAPITAL, cell};
    draw_in_font(at, text, &font, baseline);
}
