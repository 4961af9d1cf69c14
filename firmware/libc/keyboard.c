/* The keyboard: single keys for conio.h, and whole lines for stdin. */
#include <conio.h>
#include <flyback.h>

#include "drawing.h"
#include "stream.h"
#include "threads.h"

#define CTRL_D 4
#define BACKSPACE 8
#define ENTER 13
#define CTRL_Z 26
#define CSR_INSTRET 0xc02
#define POLLS_BEFORE_SLEEP 100
#define THREAD_POLL_US 1000

/* Bytes that were taken from the keyboard and given back. The last is the next to be read. */
static unsigned char unread[2];
static int unread_count;

static int key_is_ready(void)
{
    __finish_drawing();
    return unread_count > 0 || KEY_STATUS & KEY_READY;
}

static void wait_for_key(void)
{
    while (!key_is_ready()) {
        if (__let_others_run) {
            __let_others_run(__read_timer() + THREAD_POLL_US);
            continue;
        }
        KEY_WAITING = 1;
        wait_for_interrupt(IRQ_KEYBOARD);
        KEY_WAITING = 0;
    }
}

int getch(void)
{
    wait_for_key();
    return unread_count > 0 ? unread[--unread_count] : KEY_DATA;
}

int ungetch(int key)
{
    if (unread_count == sizeof unread)
        return EOF;
    return unread[unread_count++] = key;
}

int getche(void)
{
    static int follows_zero;
    int key = getch();
    if (key != 0 && !follows_zero)
        __console_echo(key == ENTER ? '\n' : key);
    follows_zero = key == 0;
    return key;
}

int __notice_key(void)
{
    if (!(KEY_STATUS & KEY_READY))
        return 0;
    unread_count = 0;
    int key = getch();
    if (key != 0)
        return ungetch(key);
    key = ungetch(getch());
    ungetch(0);
    return SPECIAL_KEY + key;
}

/* `while (!kbhit());` is a wait for a key, and is slept through like getch. It is known by its
   length: a loop with no more instructions than that one has no room to do anything else.
   `gap` is the number of instructions since kbhit last returned. */
static int poll_keyboard(unsigned gap)
{
    static unsigned empty_loop, trial_polls, empty_polls;
    if (trial_polls > 0) {
        empty_loop = gap;
        return --trial_polls == 0;
    }
    if (empty_loop == 0) {
        trial_polls = 2;
        while (!kbhit());
    }
    empty_polls = gap <= empty_loop ? empty_polls + 1 : 0;
    int has_handlers = __builtin_csr_read(CSR_MIE) != 0;
    if (empty_polls > POLLS_BEFORE_SLEEP && !has_handlers) {
        empty_polls = 0;
        wait_for_key();
    }
    return key_is_ready();
}

int kbhit(void)
{
    static unsigned returned_at;
    int is_hit = poll_keyboard(__builtin_csr_read(CSR_INSTRET) - returned_at);
    returned_at = __builtin_csr_read(CSR_INSTRET);
    return is_hit;
}

int _getch(void) { return getch(); }
int _getche(void) { return getche(); }
int _ungetch(int key) { return ungetch(key); }
int _kbhit(void) { return key_is_ready(); }

static void echo_erasure(void)
{
    __console_echo(BACKSPACE);
    __console_echo(' ');
    __console_echo(BACKSPACE);
}

static int input_has_run_out(void)
{
    return KEY_STATUS & KEY_ENDED && !key_is_ready();
}

int __edit_line(char *line, int capacity)
{
    static int line_is_open; /* Part of the current line has been handed over already. */
    int length = 0;
    for (;;) {
        int begun = length > 0 || line_is_open;
        int key = begun && input_has_run_out() ? ENTER : getch();
        if (key == 0) {
            getch(); /* An arrow or a function key has no place in a line. */
        } else if (key == CTRL_D || key == CTRL_Z) {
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
            __console_echo(key);
            line[length++] = key;
            /* A long line goes in parts, cut at a space if possible so that numbers stay whole. */
            if (key == '\n' || length == capacity || (key == ' ' && length > capacity / 2)) {
                line_is_open = key != '\n';
                return length;
            }
        }
    }
}

/* Keys up to Enter, of which those beyond `most` are ignored. Returns how many are kept. */
static int read_keys(char *line, int most, int echoes)
{
    int length = 0;
    for (int key; (key = length > 0 && input_has_run_out() ? ENTER : getch()) != ENTER;) {
        if (key == 0) {
            getch();
        } else if (key == BACKSPACE && length > 0) {
            length--;
            if (echoes)
                echo_erasure();
        } else if (key != BACKSPACE && length < most) {
            line[length++] = key;
            if (echoes)
                __console_echo(key);
        }
    }
    line[length] = 0;
    return length;
}

char *cgets(char *buffer)
{
    buffer[1] = read_keys(buffer + 2, (unsigned char)buffer[0] - 1, 1);
    return buffer + 2;
}

char *getpass(const char *prompt)
{
    static char password[8 + 1];
    cputs(prompt);
    read_keys(password, sizeof password - 1, 0);
    __console_echo('\n');
    return password;
}
