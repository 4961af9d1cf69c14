/* The interrupts of a PC that games take over: the keyboard's, and the clock's tick. Both are
   looked for at the start of each frame. Their handlers may draw. */
#include <dos.h>

#include "../libc/ports.h"
#include "bgi.h"

#define VECTOR_COUNT 256
#define TICK_US 54925 /* 65536 counts at 1.193182 MHz */
#define FRAME_LINE (1u << IRQ_FRAME)

enum { TIMER = 8, KEYBOARD = 9, BREAK = 0x1b, USER_TIMER = 0x1c, CTRL_C = 0x23, DISK_ERROR = 0x24 };

typedef void (*handler)(void);

static handler vectors[VECTOR_COUNT];
static int is_serving, keys_reach_bios = 1;
static unsigned last_tick;

/* What the vectors hold at first. A program's handler calls these to pass an interrupt on. */
static void do_nothing(void) {}
static void bios_keyboard(void) { keys_reach_bios = 1; }
static void bios_timer(void) { ((handler)getvect(USER_TIMER))(); }

void *getvect(int number)
{
    handler own = vectors[number % (unsigned)VECTOR_COUNT];
    return own ? own : number == KEYBOARD ? bios_keyboard : number == TIMER ? bios_timer : do_nothing;
}

static void call_handlers(void)
{
    while (__keyboard_has_handler && __take_scan_code()) {
        keys_reach_bios = 0;
        vectors[KEYBOARD]();
    }
    /* A key that is not passed on types nothing. */
    while (__keyboard_has_handler && !keys_reach_bios && KEY_CODE)
        (void)KEY_DATA;
    if (TIMER_LOW - last_tick >= TICK_US) {
        last_tick += (TIMER_LOW - last_tick) / TICK_US * TICK_US;
        ((handler)getvect(TIMER))();
    }
}

static void serve_frame(void)
{
    VIDEO_PENDING = FRAME_LINE;
    __call_keeping_pen(call_handlers);
}

void setvect(int number, void *new_handler)
{
    int is_raised = number == TIMER || number == KEYBOARD || number == USER_TIMER;
    if (!is_raised && number != BREAK && number != CTRL_C && number != DISK_ERROR)
        SYSTEM_WARN = (unsigned)"this handler will never be called: of a PC's interrupts, this machine "
                                "raises only the clock's (8 and 0x1c) and the keyboard's (9)";
    vectors[number % (unsigned)VECTOR_COUNT] = (handler)new_handler;
    __keyboard_has_handler = getvect(KEYBOARD) != bios_keyboard;
    if (!is_raised || is_serving)
        return;
    is_serving = 1;
    last_tick = TIMER_LOW;
    __drawing_interrupts |= FRAME_LINE;
    on_interrupt(IRQ_FRAME, serve_frame);
}

void *_dos_getvect(unsigned number) { return getvect(number); }
void _dos_setvect(unsigned number, void *new_handler) { setvect(number, new_handler); }

void _disable(void) { __builtin_csr_clear(CSR_MIE, is_serving ? FRAME_LINE : 0); }
void _enable(void) { __builtin_csr_set(CSR_MIE, is_serving ? FRAME_LINE : 0); }
