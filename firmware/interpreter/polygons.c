/* Takes polygons to the device's coordinates, and clips them. */
#include "interpreter.h"

struct point outline[MOST_CORNERS];

void locate_outline(const struct vertex *vertices, int count)
{
    for (int i = 0; i < count; i++) {
        struct place place;
        locate(&place, vertices[i].x, vertices[i].y);
        outline[i] = place.exact;
    }
}

static void draw_clipped_polygon(const struct vertex *vertices, int count)
{
    locate_outline(vertices, count);
    count = state.selected_polygonclip(outline, count, &clip_box);
    struct place ends[2];
    for (int i = 0; i <= count && count > 0; i++) {
        settle(&ends[i & 1], outline[i % count].x, outline[i % count].y);
        if (i > 0)
            draw_segment(&ends[~i & 1], &ends[i & 1], NEW_LINE);
    }
}

void draw_polygon(const struct vertex *vertices, int count)
{
    if (state.selected_polygonclip != polygonclip_edges) {
        draw_clipped_polygon(vertices, count);
        return;
    }
    /* Nothing need be stored, which matters to a display that draws it in every frame. */
    struct place ends[2];
    for (int i = 0; i <= count && count > 0; i++) {
        const struct vertex *vertex = &vertices[i < count ? i : 0];
        locate(&ends[i & 1], vertex->x, vertex->y);
        if (i > 0)
            draw_segment(&ends[~i & 1], &ends[i & 1], NEW_LINE);
    }
}

static int is_beyond_reach(int count)
{
    const struct box *box = &device.reach;
    for (const struct point *p = outline; p < outline + count; p++)
        if (p->x < box->left || p->x > box->right || p->y < box->bottom || p->y > box->top)
            return 1;
    return 0;
}

void fill_outline(int count)
{
    static struct vertex corners[MOST_CORNERS];

    count = state.selected_polygonclip(outline, count, &clip_box);
    if (state.selected_polygonclip == polygonclip_edges && is_beyond_reach(count))
        count = polygonclip_sutherland_hodgman(outline, count, &device.reach);
    for (int i = 0; i < count; i++) {
        corners[i].x = round_half_up(outline[i].x);
        corners[i].y = round_half_up(outline[i].y);
    }
    device_fill_polygon(corners, count);
}

void fill_polygon(const struct vertex *vertices, int count)
{
    locate_outline(vertices, count);
    fill_outline(count);
}
