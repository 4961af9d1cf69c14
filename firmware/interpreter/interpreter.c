/* Fetches display-file instructions from system memory, and carries them out. */
#include <display-file.h>
#include <flyback.h>
#include "interpreter.h"

#define STOP 0

/* The most decimal operands that an instruction has. */
#define MOST_REALS 6

/* One word more than the most operands, so that a text always ends in a zero. */
static union {
    int words[DF_MAX_OPERANDS + 1];
    double reals[MOST_REALS];
} operands;

void fail(const char *reason)
{
    SYSTEM_ABORT = (unsigned)reason;
}

static void move_to(int x, int y)
{
    state.x = clamp(x, -DF_MAX_COORDINATE, DF_MAX_COORDINATE);
    state.y = clamp(y, -DF_MAX_COORDINATE, DF_MAX_COORDINATE);
}

static void draw_to(int x, int y)
{
    int from_x = state.x, from_y = state.y;
    move_to(x, y);
    draw_line(from_x, from_y, state.x, state.y);
}

/* The window, the viewport or the clipping box. Without operands, there is none. */
static void set_box(struct box *box, int *is_set, const int *a)
{
    *is_set = a != 0;
    if (a)
        *box = (struct box){a[0], a[1], a[2], a[3]};
    update_geometry();
}

static void set_window(const int *a)
{
    if (a[0] == a[2] || a[1] == a[3])
        fail("a window must have a width and a height");
    set_box(&state.window, &state.has_window, a);
}

/* Decimal operands that were left out are 0. */
static const double *reals(int words)
{
    for (int i = words; i < 2 * MOST_REALS; i++)
        operands.words[i] = 0;
    return operands.reals;
}

static void set_line_pattern(int bits)
{
    state.line_pattern = bits & 0xffff;
    state.style = state.line_pattern == 0xffff ? DF_SOLID : PATTERNED_STYLE;
    device_take_pen();
}

static void set_fill_pattern(const int *a)
{
    state.fill_pattern[0] = a[0];
    state.fill_pattern[1] = a[1];
    state.fill_background = a[2];
    device_take_pen();
}

static void seed_fill(int opcode, const int *a)
{
    struct place seed;
    locate(&seed, a[0], a[1]);
    if (opcode == DF_BOUNDARYFILL)
        device_boundary_fill(seed.x, seed.y, a[2], a[3]);
    else
        device_flood_fill(seed.x, seed.y, a[2]);
}

/* Returns the address of the next instruction. */
unsigned execute(unsigned address)
{
    /* The CPU may have reshaped the screen since the last one. */
    if (device_measure())
        take_state();

    unsigned header = SYSTEM_WORD(address);
    unsigned count = header >> 8;
    if (count > DF_MAX_OPERANDS)
        fail("this is not a display-file instruction: it has too many operands");
    int *a = operands.words;
    int *end = a + count;
    volatile int *from = &SYSTEM_WORD(address + 4);
    for (int *to = a; to < end; to++, from++)
        *to = *from;
    *end = 0;
    unsigned next = address + 4 + 4 * count;

    int opcode = header & 255;
    switch (opcode) {
    case DF_END:
        return STOP;
    case DF_JUMP:
        if ((unsigned)a[0] <= address)
            device_jump_back();
        return a[0];
    case DF_CALL:
        if (state.call_depth == MAX_CALL_DEPTH)
            fail("calls are nested more than 64 deep");
        state.return_stack[state.call_depth++] = next;
        return a[0];
    case DF_RETURN:
        if (state.call_depth == 0)
            fail("'return' without a 'call'; is an 'end' missing before the subroutine?");
        return state.return_stack[--state.call_depth];
    case DF_WAIT:  device_wait(a[0]); break;
    case DF_CLEAR: device_clear(next); break;

    case DF_COLOR:    state.colour = a[0]; device_take_colour(); break;
    case DF_STYLE:    state.style = a[0]; device_take_pen(); break;
    case DF_WIDTH:    state.width = clamp(a[0], 1, 255); device_take_pen(); break;
    case DF_BEAM:     state.beam = a[0]; device_take_pen(); break;
    case DF_TEXTSIZE: state.text_size = clamp(a[0], 1, 64); break;
    case DF_LINEPATTERN: set_line_pattern(a[0]); break;
    case DF_FILLPATTERN: set_fill_pattern(a); break;
    case DF_ALGORITHM:
        if (!select_for_any_device(a[0]))
            device_set(opcode, a);
        break;

    case DF_WINDOW:     set_window(a); break;
    case DF_NOWINDOW:   set_box(&state.window, &state.has_window, 0); break;
    case DF_VIEWPORT:   set_box(&state.viewport, &state.has_viewport, a); break;
    case DF_NOVIEWPORT: set_box(&state.viewport, &state.has_viewport, 0); break;
    case DF_CLIP:       set_box(&state.clip, &state.has_clip, a); break;
    case DF_NOCLIP:     set_box(&state.clip, &state.has_clip, 0); break;

    case DF_IDENTITY:
    case DF_TRANSLATE:
    case DF_ROTATE:
    case DF_SCALE:
    case DF_SHEAR:
    case DF_REFLECTLINE:
    case DF_MATRIX:  transform(opcode, reals(count)); break;
    case DF_REFLECT: reflect(a[0]); break;
    case DF_PUSH:    push_transform(); break;
    case DF_POP:     pop_transform(); break;

    case DF_MOVE:       move_to(a[0], a[1]); break;
    case DF_RMOVE:      move_to(state.x + a[0], state.y + a[1]); break;
    case DF_DRAW:       draw_to(a[0], a[1]); break;
    case DF_RDRAW:      draw_to(state.x + a[0], state.y + a[1]); break;
    case DF_POINT:      draw_point(a[0], a[1]); break;
    case DF_REALPOINT:  draw_real_point(operands.reals[0], operands.reals[1]); break;
    case DF_LINE:       draw_line(a[0], a[1], a[2], a[3]); break;
    case DF_CIRCLE:     draw_ellipse(a[0], a[1], a[2], a[2], 1); break;
    case DF_ELLIPSE:    draw_ellipse(a[0], a[1], a[2], a[3], 0); break;
    case DF_ARC:        draw_arc(a[0], a[1], a[2], a[3], a[4], a[5]); break;
    case DF_POLYGON:    draw_polygon((struct vertex *)a, count / 2); break;
    case DF_BEZIER:     draw_bezier((struct vertex *)a, count / 2); break;
    case DF_SPLINE:     draw_spline((struct vertex *)a, count / 2); break;
    case DF_TEXT:       draw_text(a[0], a[1], (char *)&a[2]); break;
    case DF_STROKETEXT: draw_stroke_text(a[0], a[1], a[2], a[3], (char *)&a[4]); break;

    case DF_FILLPOLYGON: fill_polygon((struct vertex *)a, count / 2); break;
    case DF_FILLELLIPSE: fill_ellipse(a[0], a[1], a[2], a[3]); break;
    case DF_FILLCIRCLE:  fill_ellipse(a[0], a[1], a[2], a[2]); break;
    case DF_BOUNDARYFILL:
    case DF_FLOODFILL:   seed_fill(opcode, a); break;

    default:
        if (!device_set(opcode, a))
            fail("this is not a display-file instruction: its opcode is unknown");
    }
    return next;
}

/* Goes through all that there is to draw, once. */
void run_display_file(void)
{
    for (unsigned fetched; (fetched = DISPLAY_FETCH) != 0;) {
        if (fetched & DISPLAY_RESTARTED)
            state.call_depth = 0;
        DISPLAY_NEXT = execute(fetched & ~DISPLAY_RESTARTED);
    }
}
