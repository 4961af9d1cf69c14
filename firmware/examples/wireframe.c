/* Wireframe: a house turning, under parallel projection and in perspective */
#include <graphics.h>
#include <math.h>

/* The polygon tables of a mesh: its vertices, and the pairs of them that are edges. */
static const double vertices[][3] = {
    {-1, -1, -1}, {1, -1, -1}, {1, 0.4, -1}, {0, 1.2, -1}, {-1, 0.4, -1},
    {-1, -1, 1},  {1, -1, 1},  {1, 0.4, 1},  {0, 1.2, 1},  {-1, 0.4, 1},
};
static const int edges[][2] = {
    {0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 0}, {5, 6}, {6, 7}, {7, 8}, {8, 9}, {9, 5},
    {0, 5}, {1, 6}, {2, 7}, {3, 8}, {4, 9},
};
#define VERTICES (sizeof vertices / sizeof *vertices)
#define EDGES (sizeof edges / sizeof *edges)

#define TILT 0.35 /* radians, so that the roof is seen from above */
#define EYE 4.5   /* the centre of projection is at z = EYE, and the view plane at z = 0 */

static void draw_house(double angle, int centre_x, int has_perspective)
{
    double c = cos(angle), s = sin(angle), tilt_c = cos(TILT), tilt_s = sin(TILT);
    double unit = getmaxx() / 8.0;
    int column[VERTICES], row[VERTICES];

    for (int i = 0; i < VERTICES; i++) {
        /* Turn about the y axis, then about the x axis. */
        const double *v = vertices[i];
        double x = c * v[0] + s * v[2], turned_z = c * v[2] - s * v[0];
        double y = tilt_c * v[1] - tilt_s * turned_z, z = tilt_s * v[1] + tilt_c * turned_z;

        /* A parallel projection drops z; perspective divides by the distance from the eye. */
        double size = has_perspective ? unit * EYE / (EYE - z) : unit;
        column[i] = centre_x + size * x + 0.5;
        row[i] = getmaxy() / 2 - size * y + 0.5;
    }
    for (int i = 0; i < EDGES; i++)
        line(column[edges[i][0]], row[edges[i][0]], column[edges[i][1]], row[edges[i][1]]);
}

int main(void)
{
    int driver = DETECT, mode;
    initgraph(&driver, &mode, "");
    int left = getmaxx() / 4, right = getmaxx() - left;

    double angle = 0.5;
    for (int page = 1; !kbhit(); page = !page) {
        setactivepage(page);
        cleardevice();
        setcolor(LIGHTCYAN);
        draw_house(angle, left, 0);
        outtextxy(left - 32, getmaxy() * 7 / 8, "parallel");
        setcolor(YELLOW);
        draw_house(angle, right, 1);
        outtextxy(right - 44, getmaxy() * 7 / 8, "perspective");
        setvisualpage(page);
        angle += 0.015;
    }
    closegraph();
    return 0;
}
