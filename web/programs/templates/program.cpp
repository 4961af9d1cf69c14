#include <graphics.h>
#include <iostream>

struct Ring {
    int x, y, radius;

    void draw(int color) const
    {
        setcolor(color);
        circle(x, y, radius);
    }
};

int main()
{
    int driver = DETECT, mode;
    initgraph(&driver, &mode, "");

    // (0, 0) is the top left corner, and y grows downwards.
    for (int i = 0; i < 5; i++) {
        Ring ring{160 + 80 * i, 240, 70};
        ring.draw(LIGHTGREEN + i);
    }

    getch();
    closegraph();
    return 0;
}
