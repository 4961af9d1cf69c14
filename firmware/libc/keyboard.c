/* The keyboard: single keys for conio.h, and whole lines for stdin. */
#include <conio.h>
#include <flyback.h>

#include "stream.h"

#define CTRL_D 4
#define BACKSPACE 8
#define ENTER 13
#define CTRL_Z 26

static int wait_for_key(void)
{
    while (!(KEY_STATUS & KEY_READY)) {
        KEY_WAITING = 1;
        wait_for_interrupt(IRQ_KEYBOARD);
        KEY_WAITING = 0;
    }
    return KEY_DATA;
}

int kbhit(void)
{
    return KEY_STATUS & KEY_READY;
}

int getch(void)
{
    return wait_for_key();
}

int getche(void)
{
    int key = wait_for_key();
    CONSOLE_ECHO = key == ENTER ? '\n' : key;
    return key;
}

int putch(int c)
{
    CONSOLE_OUT = (unsigned char)c;
    return (unsigned char)c;
}

/* The console is a running transcript, apart from the screen, so there is nothing to clear. */
void clrscr(void)
{
}

static void echo_erasure(void)
{
    CONSOLE_ECHO = BACKSPACE;
    CONSOLE_ECHO = ' ';
    CONSOLE_ECHO = BACKSPACE;
}

static int input_has_run_out(void)
{
    return (KEY_STATUS & (KEY_READY | KEY_ENDED)) == KEY_ENDED;
}

int __edit_line(char *line, int capacity)
{
    static int line_is_open; /* Part of the current line has been handed over already. */
    int length = 0;
    for (;;) {
        int begun = length > 0 || line_is_open;
        int key = begun && input_has_run_out() ? ENTER : wait_for_key();
        if (key == CTRL_D || key == CTRL_Z) {
            if (!begun)
                return 0;
        } else if (key == BACKSPACE) {
            if (length > 0) {
                length--;
                echo_erasure();
            }
        } else {
            if (key == ENTER)
                key = '\n';
            CONSOLE_ECHO = key;
            line[length++] = key;
            /* A long line goes in parts, cut at a space if possible so that numbers stay whole. */
            if (key == '\n' || length == capacity || (key == ' ' && length > capacity / 2)) {
                line_is_open = key != '\n';
                return length;
            }
        }
    }
}
