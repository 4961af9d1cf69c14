/* The stroked fonts. Five of Hershey's stand in for Borland's ten. */
#include "bgi.h"
#include "hershey-futural.h"
#include "hershey-futuram.h"
#include "hershey-gothiceng.h"
#include "hershey-scripts.h"
#include "hershey-timesrb.h"

/* A line of text, in the fonts' units. At size 4 a unit is a pixel. */
#define ASCENT 25
#define LINE_HEIGHT 33
#define WIDEST 23
#define MOST_SIZE 10

struct stroked_font {
    const char *const *glyphs;
    float wide, tall;
};

static const struct stroked_font fonts[] = {
    [TRIPLEX_FONT] = {hershey_timesrb, 0.85, 1},
    [SMALL_FONT] = {hershey_futural, 0.34, 0.3},
    [SANS_SERIF_FONT] = {hershey_futuram, 0.85, 1},
    [GOTHIC_FONT] = {hershey_gothiceng, 0.85, 1},
    [SCRIPT_FONT] = {hershey_scripts, 1, 1},
    [SIMPLEX_FONT] = {hershey_futural, 1, 1},
    [TRIPLEX_SCR_FONT] = {hershey_scripts, 1, 1},
    [COMPLEX_FONT] = {hershey_timesrb, 0.95, 1},
    [EUROPEAN_FONT] = {hershey_futural, 1.5, 1.5},
    [BOLD_FONT] = {hershey_futuram, 1.5, 1.75},
};

static const float sizes[MOST_SIZE + 1] = {0, 0.6, 2. / 3, 0.75, 1, 4. / 3, 5. / 3, 2, 2.5, 3, 4};

void settextstyle(int font, int direction, int size)
{
    if (font < DEFAULT_FONT || font > BOLD_FONT) {
        __bgi_error = grInvalidFontNum;
        font = DEFAULT_FONT;
    }
    __bgi.font = font == DEFAULT_FONT ? NULL : &fonts[font];
    __bgi.text.font = font;
    __bgi.text.direction = direction == VERT_DIR;
    __bgi.text.charsize = most(0, least(size, MOST_SIZE));
}

void setusercharsize(int multx, int divx, int multy, int divy)
{
    if (multx <= 0 || divx <= 0 || multy <= 0 || divy <= 0) {
        __bgi_error = grError;
        return;
    }
    __bgi.user_scale.x = (float)multx / divx;
    __bgi.user_scale.y = (float)multy / divy;
    if (__bgi.font)
        __bgi.text.charsize = USER_CHAR_SIZE;
}

static double scale(double user_scale)
{
    return __bgi.text.charsize == USER_CHAR_SIZE ? user_scale : sizes[__bgi.text.charsize];
}

static double x_scale(void) { return __bgi.font->wide * scale(__bgi.user_scale.x); }
static double y_scale(void) { return __bgi.font->tall * scale(__bgi.user_scale.y); }

static const char *glyph_of(const char *const *glyphs, char c)
{
    return glyphs[(c >= ' ' && c <= '~' ? c : '?') - ' '];
}

/* Whole pixels, so that a letter has the same shape wherever it falls. */
static int width_of(const char *glyph)
{
    return nearest(2 * (glyph[0] - HERSHEY_ZERO) * x_scale());
}

int __stroked_width(const char *text)
{
    int width = 0;
    while (*text)
        width += width_of(glyph_of(__bgi.font->glyphs, *text++));
    return width;
}

int __stroked_height(void) { return nearest(LINE_HEIGHT * y_scale()); }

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

void __draw_stroked(struct text_place at, const char *text)
{
    double wide = x_scale(), tall = y_scale();
    for (int along = 0; *text; text++) {
        const char *glyph = glyph_of(__bgi.font->glyphs, *text);
        int width = width_of(glyph);
        draw_glyph(at, glyph, along + width / 2, nearest(ASCENT * tall), wide, tall);
        along += width;
    }
}

/* The default font for a beam: strokes, in the cells that the dots would fill. */
void __draw_stroked_cells(struct text_place at, const char *text, int size)
{
    int baseline = 7 * size - 1;
    for (int middle = 4 * size; *text; text++, middle += 8 * size)
        draw_glyph(at, glyph_of(hershey_futural, *text), middle, baseline, 8.0 * size / WIDEST,
                   (double)baseline / HERSHEY_CAPITAL);
}
