/* A character in strokes. Hershey's fonts have only ASCII, so the rest is put together here: from
   their letters and a mark, or failing that by joining up the dots of the bitmap font. */
#include <stddef.h>
#include <string.h>

#include "glyphs.h"
#include "hershey-format.h"

/* In the fonts' units, from the baseline. */
#define LINE_TOP 25
#define LINE_BOTTOM (-8)
#define TALLEST_UNDER_A_MARK 18
#define MARK_MIDDLE 4

/* Enough for a stroke from every dot in each of four directions. */
static char glyph[2 + 4 * 5 * CELL_DOTS * CELL_DOTS];
static char *end;

static void begin_glyph(int half_width)
{
    end = glyph;
    *end++ = HERSHEY_ZERO + half_width;
}

static void lift_pen(void) { *end++ = HERSHEY_PEN_UP; }

static void add_point(int x, int y)
{
    *end++ = HERSHEY_ZERO + x;
    *end++ = HERSHEY_ZERO + y;
}

static void add_line(int x0, int y0, int x1, int y1)
{
    lift_pen();
    add_point(x0, y0);
    add_point(x1, y1);
}

/* Joining up dots */

static int is_dot(const unsigned char *rows, int x, int y)
{
    return (unsigned)x < CELL_DOTS && (unsigned)y < CELL_DOTS && rows[y] & LEFTMOST_DOT >> x;
}

/* Neighbours are joined, but not across a corner that the dots go round. */
static int is_joined(const unsigned char *rows, int x, int y, int dx, int dy)
{
    if (!is_dot(rows, x, y) || !is_dot(rows, x + dx, y + dy))
        return 0;
    return dx == 0 || dy == 0 || !(is_dot(rows, x + dx, y) || is_dot(rows, x, y + dy));
}

#define BOX_HALF_WIDTH 12

static void add_dot(int x, int y, int fills_cell)
{
    int last = CELL_DOTS - 1;
    if (fills_cell)
        add_point(2 * BOX_HALF_WIDTH * x / last - BOX_HALF_WIDTH,
                  LINE_TOP - (LINE_TOP - LINE_BOTTOM) * y / last);
    else
        add_point((x - 3) * HERSHEY_CAPITAL / 6, (6 - y) * HERSHEY_CAPITAL / 6);
}

/* Draws the straight lines that start at a dot, or the dot itself if it stands alone. */
static void trace_from(const unsigned char *rows, int x, int y, int fills_cell)
{
    static const struct { int dx, dy; } directions[] = {{1, 0}, {0, 1}, {1, 1}, {-1, 1}};
    int is_alone = 1;
    for (int i = 0; i < COUNT_OF(directions); i++) {
        int dx = directions[i].dx, dy = directions[i].dy, length = 0;
        if (is_joined(rows, x, y, -dx, -dy)) {
            is_alone = 0;
            continue;
        }
        while (is_joined(rows, x + length * dx, y + length * dy, dx, dy))
            length++;
        if (length > 0 || (is_alone && i == COUNT_OF(directions) - 1)) {
            is_alone = 0;
            lift_pen();
            add_dot(x, y, fills_cell);
            add_dot(x + length * dx, y + length * dy, fills_cell);
        }
    }
}

static void trace_dots(const struct character *character)
{
    const unsigned char *rows = dots_of(character);
    int fills_cell = is_box_or_block(character->code), is_wide = 0;
    for (int y = 0; y < CELL_DOTS; y++)
        is_wide |= is_dot(rows, 0, y) || is_dot(rows, 6, y);
    begin_glyph(fills_cell ? BOX_HALF_WIDTH : is_wide ? 13 : 10);
    for (int y = 0; y < CELL_DOTS; y++)
        for (int x = 0; x < CELL_DOTS; x++)
            if (is_dot(rows, x, y))
                trace_from(rows, x, y, fills_cell);
}

/* Letters with marks */

struct extent { int left, right, bottom, top; };

/* Of the points from `from` up to `to`. */
static struct extent extent_of(const char *from, const char *to)
{
    struct extent e = {0, 0, LINE_TOP, 0};
    for (const char *step = from; step < to; step++) {
        if (*step == HERSHEY_PEN_UP)
            continue;
        int x = *step++ - HERSHEY_ZERO, y = *step - HERSHEY_ZERO;
        e = (struct extent){x < e.left ? x : e.left, x > e.right ? x : e.right,
                            y < e.bottom ? y : e.bottom, y > e.top ? y : e.top};
    }
    return e;
}

/* Leaves out each stroke that lies wholly above `ceiling`. */
static void copy_glyph(const char *letter, int ceiling)
{
    static const char pen_up[] = {HERSHEY_PEN_UP, 0};
    begin_glyph(*letter++ - HERSHEY_ZERO);
    while (*letter) {
        int length = 1 + strcspn(letter + 1, pen_up);
        if (extent_of(letter, letter + length).bottom <= ceiling)
            end = (char *)memcpy(end, letter, length) + length;
        letter += length;
    }
}

/* Makes each point (x, y) into (x · x_sign, y0 + y · times / over). */
static void reshape(int x_sign, int y0, int times, int over)
{
    for (char *step = glyph + 1; step < end; step++) {
        if (*step == HERSHEY_PEN_UP)
            continue;
        *step = HERSHEY_ZERO + (*step - HERSHEY_ZERO) * x_sign;
        step++;
        *step = HERSHEY_ZERO + y0 + (*step - HERSHEY_ZERO) * times / over;
    }
}

static void add_mark(const struct mark *mark, int middle, int bottom)
{
    lift_pen();
    for (const char *digit = mark->strokes; *digit; digit++) {
        if (*digit == ' ') {
            lift_pen();
            continue;
        }
        int x = *digit++ - '0', y = *digit - '0';
        add_point(middle + x - MARK_MIDDLE, bottom + y);
    }
}

static void mark_letter(const struct character *character, const char *const *font)
{
    int letter = character->code, above = count_marks_above(character);
    /* The dot of an i is what floats above the other small letters. */
    const char *x = font['x' - ' '];
    int loses_dot = above > 0 && (letter == 'i' || letter == 'j');
    copy_glyph(font[letter - ' '], loses_dot ? extent_of(x + 1, x + strlen(x)).top + 1 : LINE_TOP);

    struct extent e = extent_of(glyph + 1, end);
    if (above > 0 && e.top > TALLEST_UNDER_A_MARK) {
        reshape(1, 0, TALLEST_UNDER_A_MARK, e.top);
        e.top = TALLEST_UNDER_A_MARK;
    }
    if (letter == ' ')
        e.top = TALLEST_UNDER_A_MARK;
    for (int i = 0; i < MOST_MARKS && character->marks[i]; i++) {
        const struct mark *mark = character->marks[i];
        if (mark->place == ABOVE)
            add_mark(mark, above < 2 ? 0 : i == 0 ? -2 : 6, e.top + 2);
        else if (mark->place == BESIDE)
            add_mark(mark, e.right, e.top - 4);
        else
            add_mark(mark, e.bottom < -2 ? e.right : 0, -6);
    }
}

/* Makes those that are one of the font's own, turned over or struck through. Returns 0 for others. */
static int vary_letter(int code, const char *const *font)
{
    static const wchar_t varied[] = L"¡¿ØøŁłĐđ";
    int i = 0;
    while (varied[i] && varied[i] != code)
        i++;
    if (!varied[i])
        return 0;
    copy_glyph(font["!?OoLlDd"[i] - ' '], LINE_TOP);
    struct extent e = extent_of(glyph + 1, end);
    switch (code) {
    case L'Ø':
    case L'ø': add_line(e.left, -1, e.right, e.top + 1); break;
    case L'Ł':
    case L'ł': add_line(e.left - 3, 8, e.left + 6, 14); break;
    case L'Đ': add_line(e.left - 3, 11, e.left + 7, 11); break;
    case L'đ': add_line(e.right - 7, 18, e.right + 2, 18); break;
    default:   reshape(-1, 16, -1, 1);
    }
    return 1;
}

const char *strokes_of(const struct character *character, const char *const *font)
{
    int code = character->code;
    if (is_plain_ascii(code) && !character->marks[0])
        return font[code - ' '];
    if (is_plain_ascii(code))
        mark_letter(character, font);
    else if (!vary_letter(code, font))
        trace_dots(character);
    *end = 0;
    return glyph;
}
