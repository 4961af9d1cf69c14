/* A real terminal's character generator adds its own small deflection to the beam's, so letters reach past
   the last address: on a 4010's first line, on the bottom line, and in the last column. Here nothing can be
   drawn out there, so such letters are moved in. */
#include <display-file.h>
#include <string.h>
#include "lettering.h"
#include "screen.h"

/* In the font's units, from the baseline. */
enum { CAPITAL = 21, BRACKET = 25, TAIL = 7 };
#define AS_TALL_AS_BRACKETS "#$()/[]^{|}"

/* A stroke along the very edge would lose half of its width. */
#define SPOT_RADIUS 4

/* So many columns at the right edge close up to make room for the last. */
#define CLOSING_COLUMNS 8

static struct {
    int x, y, count;
    const struct cell *cell;
    char codes[CLOSING_COLUMNS];
} waiting;

/* Text that starts above the screen is meant to be out of sight. */
static int baseline_on_screen(int y, int capital_height, int code)
{
    int lowest = capital_height * TAIL / CAPITAL + SPOT_RADIUS;
    if (y < lowest)
        return lowest;
    if (y >= HEIGHT || y < HEIGHT - 2 * capital_height)
        return y;
    int rise = strchr(AS_TALL_AS_BRACKETS, code) ? BRACKET : CAPITAL;
    int highest = HEIGHT - 1 - SPOT_RADIUS - capital_height * rise / CAPITAL;
    return y > highest ? highest : y;
}

static void draw_character(int x, int y, int width, const struct cell *cell, int code)
{
    int capital_height = cell->height * 5 / 8;
    if (code != ' ')
        DISPLAY(DF_STROKETEXT, x, baseline_on_screen(y, capital_height, code), width, capital_height, code);
}

void letter(int x, int y, const struct cell *cell, int code)
{
    if (x + CLOSING_COLUMNS * cell->width < WIDTH) {
        draw_character(x, y, cell->width, cell, code);
        return;
    }
    if (waiting.count == 0) {
        waiting.x = x;
        waiting.y = y;
        waiting.cell = cell;
    }
    waiting.codes[waiting.count++] = code;
}

void finish_lettering(void)
{
    int count = waiting.count;
    waiting.count = 0;
    while (count > 0 && waiting.codes[count - 1] == ' ')
        count--;
    if (count == 0)
        return;

    /* A run that is too long is first narrowed a little, and then moved left. */
    int x = waiting.x, width = waiting.cell->width, edge = WIDTH - 1;
    int narrowest = width - width / CLOSING_COLUMNS;
    while (x + count * width > edge && width > narrowest)
        width--;
    if (x + count * width > edge)
        x = edge - count * width;
    for (int i = 0; i < count; i++)
        draw_character(x + i * width, waiting.y, width, waiting.cell, waiting.codes[i]);
}
