/* The mouse, as WinBGIm and the DOS mouse driver present it. */
#include <string.h>

#include "../libc/drawing.h"
#include "bgi.h"

#define BUTTONS 3
#define KINDS (WM_MBUTTONDBLCLK - WM_MOUSEMOVE + 1)
#define MOST_CLICKS 32
#define DOUBLE_CLICK_US 500000

/* A button's three kinds of event follow WM_LBUTTONDOWN in this order. */
enum { DOWN, UP, DOUBLE, KINDS_PER_BUTTON };

static struct clicks {
    struct pointtype at[MOST_CLICKS], latest;
    int count, keeps_all;
    int unreported; /* to int86 */
    void (*handler)(int x, int y);
} clicks[KINDS];

static int kind_of(int button, int change)
{
    return WM_LBUTTONDOWN + KINDS_PER_BUTTON * button + change;
}

static void drop_oldest(struct clicks *c)
{
    if (c->count > 0)
        memmove(c->at, c->at + 1, --c->count * sizeof *c->at);
}

static void record(int kind, struct pointtype at)
{
    struct clicks *c = &clicks[kind - WM_MOUSEMOVE];
    if (!c->keeps_all)
        c->count = 0;
    if (c->count == MOST_CLICKS)
        drop_oldest(c);
    c->at[c->count++] = c->latest = at;
    c->unreported++;
    if (c->handler)
        c->handler(at.x, at.y);
}

static void record_press(int button, struct pointtype at)
{
    static struct { int kind, x, y; unsigned time; } last;
    int kind = kind_of(button, DOWN);
    unsigned now = TIMER_LOW;
    record(kind, at);
    if (kind == last.kind && at.x == last.x && at.y == last.y && now - last.time < DOUBLE_CLICK_US) {
        record(kind_of(button, DOUBLE), at);
        kind = 0;
    }
    last.kind = kind;
    last.x = at.x;
    last.y = at.y;
    last.time = now;
}

/* Takes in what has happened since the last call. */
static void sort_events(void)
{
    static unsigned held;
    for (unsigned event; (event = POINTER_EVENT) != 0;) {
        struct pointtype at = {event & 0xfff, event >> 12 & 0xfff};
        unsigned buttons = event >> 24, changed = buttons ^ held;
        held = buttons;
        for (int button = 0; button < BUTTONS; button++)
            if ((changed & buttons) >> button & 1)
                record_press(button, at);
            else if (changed >> button & 1)
                record(kind_of(button, UP), at);
    }
    struct pointtype now = {POINTER_X, POINTER_Y};
    if (now.x != clicks[0].latest.x || now.y != clicks[0].latest.y)
        record(WM_MOUSEMOVE, now);
}

static int is_kind(int kind) { return (unsigned)(kind - WM_MOUSEMOVE) < KINDS; }

/* The events of one kind, if it is one. */
static struct clicks *events_of(int kind)
{
    __finish_drawing();
    unsigned put_off = __builtin_csr_clear(CSR_MIE, __drawing_interrupts) & __drawing_interrupts;
    sort_events();
    __builtin_csr_set(CSR_MIE, put_off);
    return is_kind(kind) ? &clicks[kind - WM_MOUSEMOVE] : NULL;
}

static void serve_buttons(void) { __call_keeping_pen(sort_events); }

/* A move raises no line, so it is looked for once a frame. */
static void serve_moves(void)
{
    VIDEO_PENDING = 1 << IRQ_RETRACE;
    serve_buttons();
}

/* WinBGIm calls a handler from another thread, whatever the program is doing. Here an interrupt does. */
void registermousehandler(int kind, void (*handler)(int x, int y))
{
    if (!is_kind(kind))
        return;
    events_of(kind)->handler = handler;
    int irq = kind == WM_MOUSEMOVE ? IRQ_RETRACE : IRQ_POINTER;
    __drawing_interrupts |= 1u << irq;
    on_interrupt(irq, kind == WM_MOUSEMOVE ? serve_moves : serve_buttons);
}

int mousex(void)
{
    __finish_drawing();
    return POINTER_X;
}

int mousey(void)
{
    __finish_drawing();
    return POINTER_Y;
}

int ismouseclick(int kind)
{
    struct clicks *c = events_of(kind);
    return c && c->count > 0;
}

void getmouseclick(int kind, int *x, int *y)
{
    struct clicks *c = events_of(kind);
    *x = *y = NO_CLICK;
    if (c && c->count > 0) {
        *x = c->at[0].x;
        *y = c->at[0].y;
        drop_oldest(c);
    }
}

void clearmouseclick(int kind)
{
    struct clicks *c = events_of(kind);
    if (c)
        drop_oldest(c);
}

void setmousequeuestatus(int kind, int keeps_all)
{
    if (is_kind(kind))
        clicks[kind - WM_MOUSEMOVE].keeps_all = keeps_all;
}

#define MOUSE_DRIVER 0x33
enum { RESET, SHOW, HIDE, POSITION, MOVE, PRESSES, RELEASES, X_RANGE, Y_RANGE };

static int within(int n, struct pointtype range) { return most(range.x, least(n, range.y)); }

int int86(int number, union REGS *in, union REGS *out)
{
    static struct pointtype x_range = {0, INT_MAX}, y_range = {0, INT_MAX};
    struct WORDREGS r = in->x;
    struct clicks *c;
    __finish_drawing();
    if (__call_bios(number, in, out))
        return out->x.ax;
    switch (number == MOUSE_DRIVER ? r.ax : -1) {
    case RESET:
        x_range = y_range = (struct pointtype){0, INT_MAX};
        r.ax = 0xffff;
        r.bx = BUTTONS;
        break;
    case SHOW:
    case HIDE:
    case MOVE: /* The pointer is the user's own. */
        break;
    case POSITION:
        r.bx = POINTER_BUTTONS;
        r.cx = within(POINTER_X, x_range);
        r.dx = within(POINTER_Y, y_range);
        break;
    case PRESSES:
    case RELEASES:
        c = events_of(kind_of(r.bx % BUTTONS, r.ax == PRESSES ? DOWN : UP));
        r.ax = POINTER_BUTTONS;
        r.bx = c->unreported;
        r.cx = within(c->latest.x, x_range);
        r.dx = within(c->latest.y, y_range);
        c->unreported = 0;
        break;
    case X_RANGE: x_range = (struct pointtype){least(r.cx, r.dx), most(r.cx, r.dx)}; break;
    case Y_RANGE: y_range = (struct pointtype){least(r.cx, r.dx), most(r.cx, r.dx)}; break;
    default:
        SYSTEM_WARN = (unsigned)"an int86 call is skipped: this machine has no DOS, and serves only "
                                "the mouse (0x33, functions 0 to 8), and the BIOS's keyboard, clock and cursor";
    }
    out->x = r;
    return r.ax;
}
