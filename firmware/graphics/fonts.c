/* The stroked fonts and their sizes. Five of Hershey's stand in for Borland's ten, and for the
   Windows fonts that WinBGIm draws with in their place. */
#include "bgi.h"
#include "fonts.h"
#include "hershey-futural.h"
#include "hershey-futuram.h"
#include "hershey-gothiceng.h"
#include "hershey-scripts.h"
#include "hershey-timesrb.h"

#define MOST_SIZE 10
#define NORMAL_SIZE 4

const char *const *const __plainest_glyphs = hershey_futural;

/* In pixels at size 4, from Borland's CHR files. `wide` makes the average letter as wide as theirs. */
static const struct { const char *const *glyphs; float wide; int capital, line; } borland_fonts[] = {
    [TRIPLEX_FONT] = {hershey_timesrb, 0.90, 21, 31},
    [SMALL_FONT] = {hershey_futural, 0.32, 6, 9},
    [SANS_SERIF_FONT] = {hershey_futuram, 0.92, 21, 32},
    [GOTHIC_FONT] = {hershey_gothiceng, 0.91, 21, 32},
    [SCRIPT_FONT] = {hershey_scripts, 0.92, 21, 37},
    [SIMPLEX_FONT] = {hershey_futural, 0.83, 21, 35},
    [TRIPLEX_SCR_FONT] = {hershey_scripts, 1.07, 21, 31},
    [COMPLEX_FONT] = {hershey_timesrb, 1.03, 21, 35},
    [EUROPEAN_FONT] = {hershey_futural, 1.57, 42, 55},
    [BOLD_FONT] = {hershey_futuram, 1.55, 40, 60},
};

/* BGI stands the letters on the bottom of their line, so the tails of g and y hang below it. */
static struct sized_font borland_font(int number, int size)
{
    static const unsigned char sixtieths[MOST_SIZE] = {36, 40, 45, 60, 80, 100, 120, 150, 180, 240};
    double scale = sixtieths[size - 1] / 60.0;
    int height = borland_fonts[number].line * sixtieths[size - 1] / 60;
    return (struct sized_font){
        .glyphs = borland_fonts[number].glyphs,
        .wide = borland_fonts[number].wide * scale,
        .tall = borland_fonts[number].capital * scale / HERSHEY_CAPITAL,
        .height = height,
        .ascent = height,
    };
}

/* In pixels, for each size: the width of an average small letter, and the height of a line.
   The figures are those of font_metrics in WinBGIm's text.cpp. */
static const struct metrics { unsigned char widths[MOST_SIZE], heights[MOST_SIZE]; }
    triplex = {{13, 14, 16, 22, 29, 36, 44, 55, 66, 88}, {18, 20, 23, 31, 41, 51, 62, 77, 93, 124}},
    small = {{3, 4, 4, 6, 8, 10, 12, 15, 18, 24}, {5, 6, 6, 9, 12, 15, 18, 22, 27, 36}},
    gothic = {{13, 14, 16, 22, 29, 36, 44, 55, 66, 88}, {19, 21, 24, 32, 42, 53, 64, 80, 96, 128}},
    usual = {{11, 12, 14, 19, 25, 31, 38, 47, 57, 76}, {19, 21, 24, 32, 42, 53, 64, 80, 96, 128}};

static double average_width(const char *const *glyphs)
{
    int sum = 0;
    for (int letter = 'a'; letter <= 'z'; letter++)
        sum += 2 * (glyphs[letter - ' '][0] - HERSHEY_ZERO);
    return sum / 26.0;
}

static const struct {
    const char *const *glyphs;
    const struct metrics *metrics;
    int has_fixed_pitch;
} windows_fonts[] = {
    [TRIPLEX_FONT] = {hershey_timesrb, &triplex},     /* Times New Roman */
    [SMALL_FONT] = {hershey_futural, &small},         /* Small Fonts */
    [SANS_SERIF_FONT] = {hershey_futuram, &usual},    /* MS Sans Serif */
    [GOTHIC_FONT] = {hershey_futuram, &gothic},       /* Arial */
    [SCRIPT_FONT] = {hershey_scripts, &usual},        /* Script */
    [SIMPLEX_FONT] = {hershey_timesrb, &usual},       /* Times New Roman */
    [TRIPLEX_SCR_FONT] = {hershey_scripts, &triplex}, /* Script */
    [COMPLEX_FONT] = {hershey_futural, &usual, 1},    /* Courier New */
    [EUROPEAN_FONT] = {hershey_timesrb, &usual},      /* Times New Roman */
    [BOLD_FONT] = {hershey_futuram, &usual, 1},       /* Courier New Bold */
};

/* A place in WinBGIm's table, whose rows run from size 0 to MOST_SIZE. It takes a larger size
   without a check, and so reads on into a later font's row. Its programs are laid out for that. */
static struct table_place { int font, size; } find_in_table(int font, int size)
{
    struct table_place place = {font + size / (MOST_SIZE + 1), size % (MOST_SIZE + 1)};
    if (place.font > BOLD_FONT)
        return (struct table_place){font, MOST_SIZE};
    return (struct table_place){place.font, most(place.size, 1)};
}

static struct sized_font windows_font(int number, int size)
{
    struct table_place place = find_in_table(number, size);
    const struct metrics *metrics = windows_fonts[place.font].metrics;
    const char *const *glyphs = windows_fonts[number].glyphs;
    int width = metrics->widths[place.size - 1], height = metrics->heights[place.size - 1];
    double tall = height / (double)LINE_HEIGHT;
    return (struct sized_font){
        .glyphs = glyphs,
        .wide = width / average_width(glyphs),
        .tall = tall,
        .pitch = windows_fonts[number].has_fixed_pitch ? width : 0,
        .height = height,
        .ascent = ASCENT * tall,
    };
}

int __dot_size(void)
{
    struct table_place place = find_in_table(DEFAULT_FONT, __bgi.text.charsize);
    if (place.font == DEFAULT_FONT)
        return place.size;
    return most(nearest(windows_fonts[place.font].metrics->widths[place.size - 1] / 8.0), 1);
}

struct sized_font __present_font(void)
{
    int is_users = __bgi.text.charsize == USER_CHAR_SIZE;
    int size = is_users ? NORMAL_SIZE : __bgi.text.charsize;
    struct sized_font font = (is_winbgim() ? windows_font : borland_font)(__bgi.text.font, size);
    if (is_users) {
        font.wide *= __bgi.user_scale.x;
        font.tall *= __bgi.user_scale.y;
        font.height *= __bgi.user_scale.y;
        font.ascent *= __bgi.user_scale.y;
        font.pitch = nearest(font.pitch * __bgi.user_scale.x);
    }
    return font;
}

void settextstyle(int font, int direction, int size)
{
    if (font < DEFAULT_FONT || font > BOLD_FONT) {
        __bgi_error = grInvalidFontNum;
        font = DEFAULT_FONT;
    }
    __bgi.text.font = font;
    __bgi.text.direction = direction == VERT_DIR;
    __bgi.text.charsize = most(0, is_winbgim() ? size : least(size, MOST_SIZE));
}

void setusercharsize(int multx, int divx, int multy, int divy)
{
    if (multx <= 0 || divx <= 0 || multy <= 0 || divy <= 0) {
        __bgi_error = grError;
        return;
    }
    __bgi.user_scale.x = (float)multx / divx;
    __bgi.user_scale.y = (float)multy / divy;
    if (__bgi.text.font != DEFAULT_FONT)
        __bgi.text.charsize = USER_CHAR_SIZE;
}
