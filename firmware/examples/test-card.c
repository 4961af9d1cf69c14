/* Test card: a grid, a circle and colour bars, fitted to any mode */
#include <display-file.h>
#include <graphics.h>

static int width, height;

static void box(int color, int left, int top, int right, int bottom)
{
    DISPLAY(DF_COLOR, color);
    DISPLAY(DF_FILLPOLYGON, left, top, right, top, right, bottom, left, bottom);
}

static void label(int y, int size, const char *text, int length)
{
    DISPLAY(DF_TEXTSIZE, size);
    display_text(width / 2 - 4 * size * length, y - 4 * size, text);
}

int main(void)
{
    static const int bars[] = {WHITE, YELLOW, LIGHTCYAN, LIGHTGREEN, LIGHTMAGENTA, LIGHTRED, LIGHTBLUE, BLUE};
    width = getmaxx() + 1;
    height = getmaxy() + 1;
    int across = width / 16, down = height / 12;
    int roomy = height >= 200;

    box(DARKGRAY, 0, 0, width, height);
    DISPLAY(DF_COLOR, LIGHTGRAY);
    for (int i = 0; i <= 16; i += roomy ? 1 : 16)
        DISPLAY(DF_LINE, i * (width - 1) / 16, 0, i * (width - 1) / 16, height - 1);
    for (int i = 0; i <= 12; i += roomy ? 1 : 12)
        DISPLAY(DF_LINE, 0, i * (height - 1) / 12, width - 1, i * (height - 1) / 12);

    for (int i = 0; i < 8; i++) {
        int left = width / 2 + (i - 4) * across;
        box(bars[i], left, 3 * down, left + across, roomy ? 5 * down : 7 * down);
        box(DF_RGB(0x242424 * i), left, 7 * down, left + across, 9 * down);
    }
    if (roomy) {
        box(BLACK, width / 2 - 4 * across, 5 * down, width / 2 + 4 * across, 7 * down);
        DISPLAY(DF_COLOR, WHITE);
        label(6 * down, width / 128, "FLYBACK", 7);
        DISPLAY(DF_WIDTH, 2);
    }
    DISPLAY(DF_COLOR, WHITE);
    DISPLAY(DF_CIRCLE, width / 2, height / 2, height * 11 / 24 - !roomy);
    return 0;
}
