/* Straight lines, their style, and the current position. */
#include "bgi.h"

#define MOST_THICKNESS 255

void setlinestyle(int style, unsigned pattern, int thickness)
{
    if (style < SOLID_LINE || style > USERBIT_LINE) {
        __bgi_error = grError;
        return;
    }
    thickness = most(NORM_WIDTH, least(thickness, MOST_THICKNESS));
    __bgi.line = (struct linesettingstype){style, pattern, thickness};
}

void getlinesettings(struct linesettingstype *settings) { *settings = __bgi.line; }
void setwritemode(int mode) { __bgi.write_mode = mode & XOR_PUT; }

void moveto(int x, int y)
{
    __bgi.x = x;
    __bgi.y = y;
}

void moverel(int dx, int dy) { moveto(__bgi.x + dx, __bgi.y + dy); }
int getx(void) { return __bgi.x; }
int gety(void) { return __bgi.y; }

void __draw_line(int x1, int y1, int x2, int y2)
{
    DISPLAY(DF_LINE, screen_x(x1), screen_y(y1), screen_x(x2), screen_y(y2));
}

void __draw_box(int left, int top, int right, int bottom)
{
    __draw_line(left, top, right, top);
    __draw_line(right, top, right, bottom);
    __draw_line(right, bottom, left, bottom);
    __draw_line(left, bottom, left, top);
}

void line(int x1, int y1, int x2, int y2)
{
    __use_line_pen(__bgi.write_mode);
    __draw_line(x1, y1, x2, y2);
}

void lineto(int x, int y)
{
    line(__bgi.x, __bgi.y, x, y);
    moveto(x, y);
}

void linerel(int dx, int dy) { lineto(__bgi.x + dx, __bgi.y + dy); }

void rectangle(int left, int top, int right, int bottom)
{
    __use_line_pen(__bgi.write_mode);
    if (__bgi.write_mode == COPY_PUT) {
        __draw_box(left, top, right, bottom);
        return;
    }
    /* A corner that was drawn twice would cancel. */
    int first = least(top, bottom) + 1, last = most(top, bottom) - 1;
    __draw_line(left, top, right, top);
    if (bottom != top)
        __draw_line(left, bottom, right, bottom);
    if (first <= last)
        __draw_line(left, first, left, last);
    if (first <= last && right != left)
        __draw_line(right, first, right, last);
}

void drawpoly(int count, const int *points)
{
    for (; count > 1; count--, points += 2)
        line(points[0], points[1], points[2], points[3]);
}
