/* Lines that run the whole way across the screen. */
#include <graphics.h>

#define LINES 50

int main(void)
{
    for (int i = 0; i < LINES; i++) {
        int y = i * 480 / LINES;
        line(0, y, 639, y);
    }
    return 0;
}
