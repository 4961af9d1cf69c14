/* Short cuts that courses have added to their own copies of WinBGIm. */
#include "../libc/drawing.h"
#include "bgi.h"

#define POLL_MS 10

void opengraph(void) { initgraph(NULL, NULL, ""); }
void opengraphsize(int width, int height) { initwindow(width, height); }

int mousebuttons(void)
{
    __finish_drawing();
    return POINTER_BUTTONS;
}

/* A click counts when any button is let go. Gives that kind of event, or 0 if there is none. */
static int waiting_click(void)
{
    static const int releases[] = {WM_LBUTTONUP, WM_RBUTTONUP, WM_MBUTTONUP};
    for (int i = 0; i < sizeof releases / sizeof *releases; i++)
        if (ismouseclick(releases[i]))
            return releases[i];
    return 0;
}

int buttonhit(void) { return waiting_click() != 0; }

void getmouse(int *x, int *y)
{
    while (!buttonhit())
        delay(POLL_MS);
    getmouseclick(waiting_click(), x, y);
}

void waituntilbuttonpressed(void)
{
    int x, y;
    getmouse(&x, &y);
}

void waituntilkeypressed(void) { getch(); }

/* Unlike buttonhit and kbhit, these two take what they find. */
int buttonpressed(void)
{
    int is_hit = buttonhit();
    if (is_hit)
        waituntilbuttonpressed();
    return is_hit;
}

int keypressed(void)
{
    int is_hit = kbhit();
    if (is_hit)
        getch();
    return is_hit;
}
