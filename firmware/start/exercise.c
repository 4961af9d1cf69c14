/* Calls one routine by itself, for a step table or a race. src/steps/exercise-run.ts sets the inputs
   and reads the results. */
#include "../scan/scan.h"

#define MOST_NUMBERS 256

int exercise_algorithm, exercise_count;
double exercise_numbers[MOST_NUMBERS];

/* The cycles that a drawing routine took, and how many points a clipper left in `outline`. */
unsigned exercise_cycles;
int exercise_kept;

static const double *const n = exercise_numbers;

#define TIMED(call) \
    unsigned start = __builtin_csr_read(CSR_CYCLE); \
    call; \
    exercise_cycles = __builtin_csr_read(CSR_CYCLE) - start

static void run_line(line_routine *line)
{
    int x0 = n[0], y0 = n[1], x1 = n[2], y1 = n[3];
    TIMED(line(x0, y0, x1, y1));
}

static void run_circle(circle_routine *circle)
{
    int r = n[0];
    TIMED(circle(0, 0, r));
}

static void run_ellipse(ellipse_routine *ellipse)
{
    int rx = n[0], ry = n[1];
    TIMED(ellipse(0, 0, rx, ry));
}

static void run_fill(fill_routine *fill)
{
    struct vertex vertices[MOST_NUMBERS / 2];
    int count = exercise_count / 2;
    for (int i = 0; i < count; i++)
        vertices[i] = (struct vertex){n[2 * i], n[2 * i + 1]};
    struct bounds bounds = bounds_of(vertices, count);
    TIMED(fill(vertices, count, &bounds));
}

/* A clipper's numbers are its points, and then the box. Returns how many points. */
static int take_points(struct box *box)
{
    int count = exercise_count / 2 - 2;
    for (int i = 0; i < count; i++)
        outline[i] = (struct point){n[2 * i], n[2 * i + 1]};
    const double *b = &n[2 * count];
    *box = (struct box){b[0], b[1], b[2], b[3]};
    return count;
}

static void run_clip(clip_routine *clip)
{
    struct box box;
    take_points(&box);
    exercise_kept = clip(&outline[0], &outline[1], &box) ? 2 : 0;
}

static void run_polygonclip(polygonclip_routine *clip)
{
    struct box box;
    int count = take_points(&box);
    exercise_kept = clip(outline, count, &box);
}

/* These have no exercises. */
#define run_seed(routine)
#define run_point(routine)
#define run_textclip(routine)

void _start(void)
{
    /* The origin is in the middle of the pixel window, so that coordinates may be negative. */
    pen = (struct pen){.value = 0xffffff, .left = -2048, .top = -2048, .columns = 4096, .rows = 4096,
                       .width = 1, .plain = 1};
    switch (exercise_algorithm) {
#define ALGORITHM(code, shape, name, summary) case code: run_##shape(shape##_##name); break;
#define DEFAULT ALGORITHM
#include "../scan/algorithms.def"
#include "../interpreter/algorithms.def"
    }
    SYSTEM_EXIT = 0;
}
