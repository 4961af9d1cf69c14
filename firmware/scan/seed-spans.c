/* Boundary and flood fill, by spans: fill the run around the seed, then each unfilled run that
   touches it above or below, and so on from those. */
#include "region.h"

#define MAX_WAITING (1024 * 1024)

/* A stretch of a row that has yet to be looked at, because it touches a filled run in row y - dy. */
static struct stretch { short left, right, y, dy; } waiting[MAX_WAITING];
static int waiting_count;

static inline void look_later(int left, int right, int y, int dy)
{
    if (waiting_count == MAX_WAITING)
        fail("the region is too intricate to fill");
    struct stretch *s = &waiting[waiting_count++];
    s->left = left, s->right = right, s->y = y, s->dy = dy;
}

/* `reach` is how far to the side of a pixel its neighbours in the next row lie. */
static void fill_runs_in(int from, int to, int y, int dy, int reach)
{
    for (int x = from; x <= to && (x = next_unfilled(x, to, y)) <= to;) {
        int left = left_end_of_run(x, y), right = right_end_of_run(x, y);
        fill_run(left, right, y);
        look_later(left - reach, right + reach, y + dy, dy);
        /* Where this run overhangs the one that it came from, the region may turn back. */
        if (left - reach < from)
            look_later(left - reach, from - 1, y - dy, -dy);
        if (right + reach > to)
            look_later(to + 1, right + reach, y - dy, -dy);
        x = right + 2;
    }
}

void seed_spans(int x, int y, int neighbours)
{
    if (!is_unfilled(x, y))
        return;
    int reach = neighbours == 8;
    /* The seed came from no run, so the pixel behind it needs a look of its own. */
    look_later(x, x, y - 1, -1);
    look_later(x, x, y, 1);
    while (waiting_count > 0) {
        const struct stretch *s = &waiting[--waiting_count];
        fill_runs_in(s->left, s->right, s->y, s->dy, reach);
    }
}
