/* A Tektronix 4010/4014 terminal: reads the serial line, and decodes its modes, addresses and escapes. */
#include <display-file.h>
#include <flyback.h>
#include <stdio.h>
#include "lettering.h"
#include "screen.h"

enum { ETX = 3, ENQ = 5, BEL = 7, BS, HT, LF, VT, FF, CR, SO, SI, ETB = 23, CAN, SUB = 26, ESC, FS, GS, RS, US, DEL = 127 };
enum { END = -1 };

static enum { ALPHA, VECTOR, POINT, SPECIAL_POINT, INCREMENTAL } mode;
static int pen_is_down, is_bypassed, wants_brightness;
static int unknown_escapes, was_cut;

/* All but the extra byte are remembered, so that a short address can leave them out. */
static struct { int high_y, low_y, high_x, extra, has_low_y, is_begun; } address;

/* Special point plot, by the low six bits. Figures from mintty, which Tek4010 traces to the manual. */
static const char brightness_percent[64] = {
    0,  1,  1,  1,  1,  1,  1,  2,   2,  2,  2,  2,  3,  3,  3,  3,
    4,  4,  4,  5,  5,  5,  6,  6,   7,  8,  9,  10, 11, 12, 12, 13,
    14, 16, 17, 19, 20, 22, 23, 25,  28, 31, 34, 38, 41, 44, 47, 50,
    56, 62, 69, 75, 81, 88, 94, 100, 56, 63, 69, 75, 81, 88, 96, 100,
};

static int receive(void)
{
    for (;;) {
        unsigned status = SERIAL_STATUS;
        if (status & SERIAL_READY)
            return SERIAL_DATA & 127;
        if (status & SERIAL_ENDED)
            return END;
        wait_for_interrupt(IRQ_SERIAL);
    }
}

static void enter(int next)
{
    reset_brightness();
    mode = next;
    wants_brightness = next == SPECIAL_POINT;
    pen_is_down = is_bypassed = address.extra = address.has_low_y = address.is_begun = 0;
}

static void plot_address(int low_x)
{
    int x = address.high_x << 7 | low_x << 2 | (address.extra & 3);
    int y = address.high_y << 7 | address.low_y << 2 | (address.extra >> 2 & 3);
    if (address.extra & 16)
        use_second_margin();
    address.extra = address.has_low_y = address.is_begun = 0;

    if (mode != VECTOR)
        draw_dot(x, y);
    else if (pen_is_down)
        draw_vector(x, y);
    else
        move_beam(x, y);
    pen_is_down = 1;
    wants_brightness = mode == SPECIAL_POINT;
}

/* The top two bits say which part of an address a byte is, and the other five are its value. */
static void take_address_byte(int code)
{
    int value = code & 31;
    address.is_begun = 1;
    if (code >= 0x60) {
        if (address.has_low_y)
            address.extra = address.low_y;
        address.low_y = value;
        address.has_low_y = 1;
    } else if (code >= 0x40) {
        plot_address(value);
    } else if (address.has_low_y) {
        address.high_x = value;
    } else {
        address.high_y = value;
    }
}

static void take_step(int code)
{
    if (code == ' ' || code == 'P')
        pen_is_down = code == 'P';
    else if (code > '@' && code < 'P')
        step_beam((code & 1) - (code >> 1 & 1), (code >> 2 & 1) - (code >> 3 & 1), pen_is_down);
}

static void take_data(int code)
{
    if (mode == ALPHA) {
        if (code != DEL && !is_bypassed)
            print_character(code);
    } else if (mode == INCREMENTAL) {
        take_step(code);
    } else if (wants_brightness) {
        set_brightness(brightness_percent[code & 63], code < 0x40);
        wants_brightness = 0;
    } else {
        take_address_byte(code);
    }
}

static void take_control(int code)
{
    switch (code) {
    case GS: enter(VECTOR); break;
    case FS: enter(POINT); break;
    case RS: enter(INCREMENTAL); break;
    case US: enter(ALPHA); break;
    case CR: enter(ALPHA); return_to_margin(); break;
    case BEL:
        pen_is_down |= mode == VECTOR;
        is_bypassed = 0;
        break;
    case BS: case HT: case LF: case VT:
        if (mode == ALPHA)
            move_cursor((code == HT) - (code == BS), (code == LF) - (code == VT));
        is_bypassed = 0;
        break;
    }
}

/* Later terminals' sequences. Only xterm's switch into and out of its Tektronix mode is expected. */
static void skip_control_sequence(void)
{
    int code, number = 0;
    while ((code = receive()) >= ' ' && code < '@')
        if (code >= '0' && code <= '9' && number < 1000)
            number = 10 * number + code - '0';
    was_cut |= code == END;
    unknown_escapes += number != 38;
}

static void take_escape(void)
{
    int code;
    do
        code = receive();
    while (code == 0 || code == LF || code == CR || code == ESC || code == DEL);

    if (code >= '`' && code <= 'w') {
        set_line_code(code - '`');
        return;
    }
    switch (code) {
    case END: was_cut = 1; break;
    case FF:  enter(ALPHA); screen_erase(); break;
    case FS:  enter(SPECIAL_POINT); break;
    case '?': take_data(DEL); break;
    case '[': skip_control_sequence(); break;
    case '8': case '9': case ':': case ';': set_character_size(code - '8'); break;
    /* There is no host to report to, but text stays bypassed as it would while waiting for one. */
    case ENQ: case SUB: case CAN: is_bypassed = 1; break;
    case GS: case RS: case US: case BEL: case BS: case HT: case VT: take_control(code); break;
    /* Hard copy, the APL set and leaving xterm's mode change nothing on the screen. */
    case ETB: case SO: case SI: case ETX: break;
    default: unknown_escapes++;
    }
}

int main(void)
{
    screen_open();
    for (int code; (code = receive()) != END;) {
        /* Zero bytes are padding. Any other control character ends a run of text. */
        if (code < ' ' && code != 0)
            finish_lettering();
        if (code == ESC)
            take_escape();
        else if (code < ' ')
            take_control(code);
        else
            take_data(code);
    }
    finish_lettering();

    if (unknown_escapes) {
        static char message[64];
        sprintf(message, "skipped %d unknown escape sequence%s", unknown_escapes, unknown_escapes == 1 ? "" : "s");
        SYSTEM_WARN = (unsigned)message;
    }
    if (was_cut || address.is_begun)
        SYSTEM_WARN = (unsigned)"the stream is cut short, in an address or an escape; what came is drawn";
    return 0;
}
