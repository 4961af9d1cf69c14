/* Key frames: three drawings of a jumping figure, and the in-betweens that are worked out from them */
#include <graphics.h>
#include <math.h>

enum { HEAD, NECK, HIP, LEFT_HAND, RIGHT_HAND, LEFT_KNEE, LEFT_FOOT, RIGHT_KNEE, RIGHT_FOOT, JOINTS };
#define KEYS 3
#define FRAMES_PER_KEY 40

/* In hundredths of the screen. Every key frame has the same joints, so they can be paired off. */
static const double keys[KEYS][JOINTS][2] = {
    {{17, 58}, {16, 63}, {12, 76}, {7, 68}, {9, 72}, {18, 79}, {13, 90}, {20, 80}, {16, 90}},
    {{50, 17}, {50, 22}, {50, 38}, {41, 14}, {59, 14}, {45, 45}, {40, 52}, {55, 45}, {60, 52}},
    {{84, 50}, {84, 55}, {83, 72}, {92, 58}, {91, 64}, {87, 80}, {86, 90}, {84, 81}, {81, 90}},
};
static const int limbs[][2] = {
    {NECK, HIP}, {NECK, LEFT_HAND}, {NECK, RIGHT_HAND},
    {HIP, LEFT_KNEE}, {LEFT_KNEE, LEFT_FOOT}, {HIP, RIGHT_KNEE}, {RIGHT_KNEE, RIGHT_FOOT},
};

/* The figure t of the way from one key frame to the next. */
static void draw_between(int key, double t)
{
    int x[JOINTS], y[JOINTS];
    for (int i = 0; i < JOINTS; i++) {
        const double *from = keys[key][i], *to = keys[(key + 1) % KEYS][i];
        x[i] = (from[0] + t * (to[0] - from[0])) * getmaxx() / 100 + 0.5;
        y[i] = (from[1] + t * (to[1] - from[1])) * getmaxy() / 100 + 0.5;
    }
    circle(x[HEAD], y[HEAD], getmaxy() / 24);
    for (int i = 0; i < sizeof limbs / sizeof *limbs; i++)
        line(x[limbs[i][0]], y[limbs[i][0]], x[limbs[i][1]], y[limbs[i][1]]);
}

int main(void)
{
    int driver = DETECT, mode;
    initgraph(&driver, &mode, "");

    for (int frame = 0; !kbhit(); frame = (frame + 1) % (KEYS * FRAMES_PER_KEY)) {
        setactivepage(!(frame % 2));
        cleardevice();
        setcolor(LIGHTBLUE);
        for (int key = 0; key < KEYS; key++)
            draw_between(key, 0);

        /* Even steps would start and stop with a jerk; (1 − cos θ) / 2 speeds up and slows down. */
        double theta = M_PI * (frame % FRAMES_PER_KEY) / FRAMES_PER_KEY;
        setcolor(YELLOW);
        draw_between(frame / FRAMES_PER_KEY, (1 - cos(theta)) / 2);
        setvisualpage(!(frame % 2));
    }
    closegraph();
    return 0;
}
