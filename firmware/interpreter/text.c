/* Takes text to the device's coordinates, and drops the characters that clipping rejects. */
#include "characters.h"
#include "interpreter.h"

int cell_fits(const struct cells *c, int index, const struct box *box)
{
    for (int i = 0; i < 4; i++) {
        double x = c->corner.x + index * c->advance.x + i % 2 * c->across.x + i / 2 * c->up.x;
        double y = c->corner.y + index * c->advance.y + i % 2 * c->across.y + i / 2 * c->up.y;
        if (x < box->left || x > box->right || y < box->bottom || y > box->top)
            return 0;
    }
    return 1;
}

/* Ends the text after the last character that is kept, and moves `at` to the first, which it returns. */
static char *clip_text(char *text, struct place *at, struct point advance, struct point across,
                       struct point up)
{
    struct cells cells = {at->exact, advance, across, up, count_characters(text)};
    struct run run = state.selected_textclip(&cells, &clip_box);
    text = skip_characters(text, run.first);
    if (run.first + run.count < cells.count)
        *skip_characters(text, run.count) = 0;
    settle(at, at->exact.x + run.first * advance.x, at->exact.y + run.first * advance.y);
    return text;
}

void draw_stroke_text(int x, int y, int advance, int height, char *text)
{
    const struct matrix *m = &to_device;
    struct place at;
    locate(&at, x, y);
    /* Letters stand upright whichever way y points. */
    double rise = state.has_window ? height : -height;
    struct point across = {m->xx * advance, m->yx * advance}, up = {m->xy * rise, m->yy * rise};
    if (state.has_clip | state.has_viewport)
        text = clip_text(text, &at, across, across, up);
    draw_strokes(at.exact, across, up, text);
}

/* Only its place is transformed. In strokes it fills the cells that the bitmap font would. */
void draw_text(int x, int y, char *text)
{
    struct place at;
    locate(&at, x, y);
    int size = 8 * state.text_size;
    struct point advance = {size * device.scale.x, 0};
    if (state.has_clip | state.has_viewport)
        text = clip_text(text, &at, advance, (struct point){(size - 1) * device.scale.x, 0},
                         (struct point){0, (size - 1) * device.scale.y});
    if (!is_within_reach(&at) || device_text(at.x, at.y, text))
        return;
    double height = (7 * state.text_size - 1) * device.scale.y;
    at.exact.y += height;
    draw_strokes(at.exact, advance, (struct point){0, -height}, text);
}
