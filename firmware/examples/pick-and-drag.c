/* Pick and drag: the light pen names the shape that it sees, and the program rewrites the display file */
/* Machine: vector */
#include <display-file.h>
#include <flyback.h>
#include <graphics.h>
#include <stdio.h>

#define SET_COLOR(color) DF_HEADER(DF_COLOR, 1), color
#define MOVE(x, y) DF_HEADER(DF_MOVE, 2), x, y
#define RDRAW(dx, dy) DF_HEADER(DF_RDRAW, 2), dx, dy
#define SHAPES 3

/* Each shape is relative to its one `move`, so two words say where it is. */
static struct shape {
    int set_color, color, move, x, y, outline[12];
} file[SHAPES + 1] = {
    {SET_COLOR(LIGHTGRAY), MOVE(110, 190), RDRAW(100, 0), RDRAW(0, 100), RDRAW(-100, 0), RDRAW(0, -100)},
    {SET_COLOR(LIGHTGRAY), MOVE(320, 170), RDRAW(60, 70), RDRAW(-60, 70), RDRAW(-60, -70), RDRAW(60, -70)},
    {SET_COLOR(LIGHTGRAY), MOVE(490, 180), RDRAW(60, 120), RDRAW(-60, -35), RDRAW(-60, 35), RDRAW(60, -120)},
    {DF_END},
};

static struct shape *volatile seen;

static void pen_fired(void)
{
    seen = &file[(PEN_ADDRESS - (unsigned)file) / sizeof(struct shape)];
    PEN_HIT = 0;
}

int main(void)
{
    display_start((int *)file);
    if (!(SYSTEM_FEATURES & HAS_REFRESH_VECTORS)) {
        puts("A light pen needs the vector or the penetration machine.");
        return 0;
    }
    puts("Point at a shape's outline, then press and drag.");
    on_interrupt(IRQ_PEN, pen_fired);

    struct shape *held = NULL;
    int grip_x = 0, grip_y = 0;
    while (!kbhit()) {
        /* Between two passes, the file can be changed without tearing a shape. */
        seen = NULL;
        VIDEO_PENDING = 1 << IRQ_RETRACE;
        wait_for_interrupt(IRQ_RETRACE);

        if (!POINTER_BUTTONS) {
            held = NULL;
        } else if (held) {
            held->x = POINTER_X + grip_x;
            held->y = POINTER_Y + grip_y;
        } else if (seen) {
            held = seen;
            grip_x = held->x - POINTER_X;
            grip_y = held->y - POINTER_Y;
            printf("Picked shape %d.\n", (int)(held - file) + 1);
        }
        for (struct shape *shape = file; shape < file + SHAPES; shape++)
            shape->color = shape == (held ? held : seen) ? WHITE : LIGHTGRAY;
    }
    return 0;
}
