/* The keyboard as the BIOS gives it, and Turbo C's other ways into an interrupt. */
#include <bios.h>
#include <conio.h>
#include <flyback.h>
#include <string.h>

#include "stream.h"

#define CTRL_LETTERS 26
#define ENHANCED 0x10 /* Added to a command, this asks the same of a keyboard with 101 keys. */

/* The keys of a US keyboard in the order of their scan codes, from 1. A \xff stands for a key with no character. */
static const char plain[] = "\x1b" "1234567890-=\b\tqwertyuiop[]\r\xff" "asdfghjkl;'`\xff\\zxcvbnm,./\xff\xff\xff ";
static const char shifted[] = "\x1b!@#$%^&*()_+\b\tQWERTYUIOP{}\r\xff" "ASDFGHJKL:\"~\xff|ZXCVBNM<>?";

int __scan_code_of(int c)
{
    const char *key;
    if ((key = strchr(plain, c)) != NULL)
        return key - plain + 1;
    if ((key = strchr(shifted, c)) != NULL)
        return key - shifted + 1;
    return c <= CTRL_LETTERS ? __scan_code_of(c + 'a' - 1) : 0;
}

static int next_key(int is_left_waiting)
{
    int c = getch(), code = c == 0 ? getch() : __scan_code_of(c);
    if (is_left_waiting) {
        if (c == 0)
            ungetch(code);
        ungetch(c);
    }
    return code << 8 | c;
}

/* The BIOS has the left Shift in bit 1, Ctrl in bit 2 and Alt in bit 3. The register has them from bit 16. */
static int shift_status(void)
{
    return (KEYS_HELD(0) >> 16 & 7) << 1;
}

int bioskey(int command)
{
    switch (command & ~ENHANCED) {
    case _KEYBRD_READ: return next_key(0);
    case _KEYBRD_READY: return kbhit() ? next_key(1) : 0;
    default: return shift_status();
    }
}

enum { VIDEO = 0x10, KEYBOARD = 0x16, CLOCK = 0x1a };
enum { CURSOR_SHAPE = 1, PLACE_CURSOR, FIND_CURSOR };
#define ZERO_FLAG 0x40

int __call_bios(int number, union REGS *in, union REGS *out)
{
    union REGS r = *in;
    int function = r.h.ah;
    if (number == KEYBOARD && (function & ~ENHANCED) <= _KEYBRD_SHIFTSTATUS) {
        r.x.ax = bioskey(function);
        r.x.flags = r.x.ax ? 0 : ZERO_FLAG;
    } else if (number == CLOCK && function == 0) {
        long ticks = biostime(0, 0);
        r.x.ax = 0;
        r.x.cx = ticks >> 16;
        r.x.dx = ticks;
    } else if (number == VIDEO && function == PLACE_CURSOR) {
        gotoxy(r.h.dl + 1, r.h.dh + 1);
    } else if (number == VIDEO && function == FIND_CURSOR) {
        r.h.dl = wherex() - 1;
        r.h.dh = wherey() - 1;
    } else if (number != VIDEO || function != CURSOR_SHAPE) {
        return 0;
    }
    *out = r;
    return 1;
}

union REGS __registers;

void geninterrupt(int number)
{
    int86(number, &__registers, &__registers);
}

/* No call that is served needs a segment. */
int int86x(int number, union REGS *in, union REGS *out, struct SREGS *segments)
{
    return int86(number, in, out);
}

void intr(int number, struct REGPACK *pack)
{
    union REGS registers = {{pack->r_ax, pack->r_bx, pack->r_cx, pack->r_dx}};
    pack->r_ax = int86(number, &registers, &registers);
    pack->r_bx = registers.x.bx;
    pack->r_cx = registers.x.cx;
    pack->r_dx = registers.x.dx;
}

void segread(struct SREGS *segments)
{
    *segments = (struct SREGS){0};
}
