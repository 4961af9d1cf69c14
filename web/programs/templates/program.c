#include <graphics.h>
#include <stdio.h>

int main(void)
{
    int driver = DETECT, mode;
    initgraph(&driver, &mode, "");

    /* (0, 0) is the top left corner, and y grows downwards. */
    int x = getmaxx() / 2, y = getmaxy() / 2;
    setcolor(LIGHTCYAN);
    circle(x, y, 120);
    setcolor(YELLOW);
    rectangle(x - 84, y - 84, x + 84, y + 84);
    setcolor(WHITE);
    outtextxy(x - 20, y - 4, "Hello");

    getch();
    closegraph();
    return 0;
}
