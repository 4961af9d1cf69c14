/* String art: a graphics.h program that draws a cardioid, one chord at a time */
#include <graphics.h>
#include <math.h>
#include <stdio.h>

#define PINS 180

int main(void)
{
    int driver = DETECT, mode;
    initgraph(&driver, &mode, "");
    int xc = getmaxx() / 2, yc = getmaxy() / 2, r = yc * 0.94;

    circle(xc, yc, r);
    for (int pin = 1; pin < PINS; pin++) {
        double from = 2 * M_PI * pin / PINS, to = 2 * from;
        setcolor(LIGHTBLUE + pin * 6 / PINS);
        line(xc + r * cos(from), yc + r * sin(from), xc + r * cos(to), yc + r * sin(to));
        delay(10);
    }
    printf("Pin n is joined to pin 2n, for %d pins.\n", PINS);
    getch();
    closegraph();
    return 0;
}
