/* A program of the kind that the machine is for: transform, clip, draw and print a picture. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { WIDTH = 48, HEIGHT = 24 };
typedef struct { float x, y; } point;
typedef struct { float m[2][3]; } transform;

static char picture[HEIGHT][WIDTH + 1];

static point apply(transform t, point p)
{
    return (point){t.m[0][0] * p.x + t.m[0][1] * p.y + t.m[0][2],
                   t.m[1][0] * p.x + t.m[1][1] * p.y + t.m[1][2]};
}

static bool clip(point *a, point *b)
{
    float dx = b->x - a->x, dy = b->y - a->y, enter = 0, leave = 1;
    float p[] = {-dx, dx, -dy, dy}, q[] = {a->x, WIDTH - 1 - a->x, a->y, HEIGHT - 1 - a->y};
    for (int k = 0; k < 4; k++) {
        if (p[k] == 0 && q[k] < 0)
            return false;
        if (p[k] < 0 && q[k] / p[k] > enter)
            enter = q[k] / p[k];
        if (p[k] > 0 && q[k] / p[k] < leave)
            leave = q[k] / p[k];
    }
    *b = (point){a->x + leave * dx, a->y + leave * dy};
    *a = (point){a->x + enter * dx, a->y + enter * dy};
    return enter <= leave;
}

static void line(int x0, int y0, int x1, int y1, char ink)
{
    int dx = x1 - x0, dy = y1 - y0, steps = abs(dx) > abs(dy) ? abs(dx) : abs(dy);
    double x = x0, y = y0;
    for (int k = 0; k <= steps; k++) {
        picture[(int)(y + 0.5)][(int)(x + 0.5)] = ink;
        if (steps)
            x += (double)dx / steps, y += (double)dy / steps;
    }
}

static void circle(int xc, int yc, int r)
{
    for (int x = 0, y = r, p = 1 - r; x <= y; x++, p += p < 0 ? 2 * x + 1 : 2 * (x - --y) + 1)
        for (int k = 0; k < 8; k++) {
            int u = k & 4 ? x : y, v = k & 4 ? y : x;
            picture[yc + (k & 1 ? v : -v)][xc + (k & 2 ? u : -u)] = 'o';
        }
}

int main(void)
{
    transform turn = {{{0.8f, -0.6f, 0}, {0.6f, 0.8f, 0}}}, place = {{{2, 0, 24}, {0, -1, 12}}};
    point tip = {15, 1};
    for (int y = 0; y < HEIGHT; y++)
        memset(picture[y], '.', WIDTH);
    for (char ink = 'A'; ink < 'K'; ink++) {
        point a = apply(place, tip), b = apply(place, apply(turn, apply(turn, tip)));
        if (clip(&a, &b))
            line(a.x + 0.5f, a.y + 0.5f, b.x + 0.5f, b.y + 0.5f, ink);
        tip = apply(turn, tip);
    }
    circle(24, 12, 7);
    for (int y = 0; y < HEIGHT; y++)
        puts(picture[y]);
    return 0;
}
