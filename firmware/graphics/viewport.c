/* Where drawing goes: the viewport and the pages, and clearing them. */
#include "bgi.h"

static int active_page, visual_page, last_page_used;

void setviewport(int left, int top, int right, int bottom, int clip)
{
    /* One pixel too many is let through, as so many programs ask for (0, 0, 640, 480). */
    if (left < 0 || top < 0 || left > right || top > bottom
        || right > FRAME_WIDTH || bottom > FRAME_HEIGHT) {
        __bgi_error = grError;
        return;
    }
    __bgi.has_viewport = 1;
    __bgi.viewport = (struct viewporttype){left, top, right, bottom, clip};
    if (clip)
        DISPLAY(DF_CLIP, left, top, right, bottom);
    else
        display_append(DF_NOCLIP, 0, NULL);
    moveto(0, 0);
}

void getviewsettings(struct viewporttype *settings)
{
    struct viewporttype whole = {0, 0, getmaxx(), getmaxy(), 1};
    *settings = __bgi.has_viewport ? __bgi.viewport : whole;
}

void __wipe_screen(void)
{
    int must_paint = __take_background();
    __note_drawing();
    display_clear();
    /* A refresh display's queue may have been full, and have dropped a change of pen. */
    if (SYSTEM_FEATURES & HAS_REFRESH_VECTORS)
        __forget_pen();
    if (must_paint) {
        const struct viewporttype *v = &__bgi.viewport;
        display_append(DF_NOCLIP, 0, NULL);
        __use_fill(__background_color(), NULL);
        __fill_box(-v->left, -v->top, getmaxx(), getmaxy());
        if (v->clip)
            DISPLAY(DF_CLIP, v->left, v->top, v->right, v->bottom);
    }
}

void cleardevice(void)
{
    __wipe_screen();
    moveto(0, 0);
}

void clearviewport(void)
{
    struct viewporttype v;
    getviewsettings(&v);
    if (v.left == 0 && v.top == 0 && v.right >= getmaxx() && v.bottom >= getmaxy()) {
        cleardevice();
    } else if (has_frame_buffer()) {
        __use_fill(__background_color(), NULL);
        __fill_box(0, 0, v.right - v.left, v.bottom - v.top);
    } else {
        SYSTEM_WARN = (unsigned)"clearviewport is skipped: this display has no frame buffer, and "
                                "can only clear its whole picture";
    }
    moveto(0, 0);
}

static int is_page(int page)
{
    return page >= 0 && (!has_frame_buffer() || page < FRAME_PAGES);
}

void setactivepage(int page)
{
    if (!is_page(page))
        return;
    active_page = page;
    if (has_frame_buffer()) {
        last_page_used = most(last_page_used, page);
        DISPLAY(DF_DRAWPAGE, page);
        PORT_PAGE = page * FRAME_PAGE_BYTES;
    }
}

/* Drawing waits until the page is on show, so that the one it replaces is safe to draw in. */
void setvisualpage(int page)
{
    if (is_page(page)) {
        visual_page = page;
        if (has_frame_buffer()) {
            DISPLAY(DF_SHOWPAGE, page);
            DISPLAY(DF_WAIT, DF_NEXT_FRAME);
        }
    }
    display_finish();
}

int getactivepage(void) { return active_page; }
int getvisualpage(void) { return visual_page; }

void swapbuffers(void)
{
    setvisualpage(active_page);
    setactivepage(active_page == 0);
}

/* Leaves every page blank, and page 0 both drawn in and shown. */
void __reset_pages(void)
{
    for (int page = last_page_used; page > 0; page--) {
        setactivepage(page);
        display_clear();
    }
    if (last_page_used > 0 || active_page != 0)
        setactivepage(0);
    if (visual_page != 0)
        setvisualpage(0);
    if (__has_queued)
        cleardevice();
    last_page_used = 0;
}
