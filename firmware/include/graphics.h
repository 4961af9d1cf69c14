/* The Borland Graphics Interface. docs/graphics.md says what there is and how it differs. */
#ifndef GRAPHICS_H
#define GRAPHICS_H

/* As in WinBGIm, this header also brings getch, kbhit and delay. */
#include <conio.h>
#include <dos.h>
#include <stddef.h>

enum graphics_drivers { DETECT = 0, VGA = 9 };
enum graphics_modes { VGAHI = 2 };
enum graphics_errors { grOk = 0 };

enum COLORS {
    BLACK, BLUE, GREEN, CYAN, RED, MAGENTA, BROWN, LIGHTGRAY,
    DARKGRAY, LIGHTBLUE, LIGHTGREEN, LIGHTCYAN, LIGHTRED, LIGHTMAGENTA, YELLOW, WHITE
};

int COLOR(int red, int green, int blue);

void initgraph(int *driver, int *mode, const char *path);
void closegraph(void);
int graphresult(void);
int getmaxx(void);
int getmaxy(void);

void cleardevice(void);
void setactivepage(int page);
void setvisualpage(int page);

void setcolor(int color);
int getcolor(void);
void putpixel(int x, int y, int color);
int getpixel(int x, int y);

void line(int x1, int y1, int x2, int y2);
void rectangle(int left, int top, int right, int bottom);
void circle(int x, int y, int radius);
void outtextxy(int x, int y, const char *text);

#endif
