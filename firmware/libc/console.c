/* conio.h's text screen. The console is a running transcript, which has no colours and cannot go
   back. Where the text is also on the tube, each call is passed on to that. */
#include <conio.h>
#include <flyback.h>
#include <stdarg.h>

#include "console.h"
#include "stream.h"

#define WHOLE_SCREEN {1, 1, MOST_COLUMNS, TEXT_MODE_ROWS}
#define BRIGHT 8

struct console __console = {WHOLE_SCREEN, WHOLE_SCREEN, 1, 1, NORMAL_ATTRIBUTE};
int directvideo = 1, _wscroll = 1;

/* The transcript's cursor. */
static int column = 1, row = 1;

/* One of conio.h's own functions is writing. */
static int is_direct;

static void move_cursor(int c)
{
    if (c == '\n' && row < TEXT_MODE_ROWS)
        row++;
    if (c == '\n' || c == '\r')
        column = 1;
    else if (c == '\b')
        column -= column > 1;
    else
        column++;
}

static void transcribe(int c)
{
    CONSOLE_OUT = (unsigned char)c;
    move_cursor(c);
}

void __console_put(int c)
{
    transcribe(c);
    if (__text_screen)
        __text_screen->write(c, is_direct);
}

void __console_echo(int c)
{
    CONSOLE_ECHO = (unsigned char)c;
    move_cursor(c);
    if (__text_screen)
        __text_screen->write(c, 0);
}

int putch(int c)
{
    is_direct = 1;
    __console_put(c);
    is_direct = 0;
    return (unsigned char)c;
}

int cputs(const char *text)
{
    int last = 0;
    while (*text)
        last = putch(*text++);
    return last;
}

static int print_directly(const char *format, va_list arguments)
{
    is_direct = 1;
    int count = vprintf(format, arguments);
    is_direct = 0;
    return count;
}

int cprintf(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int count = print_directly(format, arguments);
    va_end(arguments);
    return count;
}

int _cprintf(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int count = print_directly(format, arguments);
    va_end(arguments);
    return count;
}

int _putch(int c) { return putch(c); }
int _cputs(const char *text) { return cputs(text); }

int cscanf(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int count = vscanf(format, arguments);
    va_end(arguments);
    return count;
}

/* The text screen, ready for a call, or null. */
static const struct text_screen *tube(void)
{
    if (__text_screen)
        __text_screen->settle();
    return __text_screen;
}

static int is_within(struct cell_box box, int x, int y)
{
    return x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
}

static int is_on_screen(struct cell_box box)
{
    return is_within(__console.screen, box.left, box.top) && is_within(box, box.left, box.top)
        && is_within(__console.screen, box.right, box.bottom);
}

/* In the transcript, any place but one further along the line starts a new line. */
void gotoxy(int x, int y)
{
    if (tube()) {
        int to_column = __console.window.left + x - 1, to_row = __console.window.top + y - 1;
        if (is_within(__console.window, to_column, to_row)) {
            __console.column = to_column;
            __console.row = to_row;
        }
    }
    if (!is_within((struct cell_box)WHOLE_SCREEN, x, y))
        return;
    if (column > 1 && (y != row || x < column))
        transcribe('\n');
    while (column < x)
        transcribe(' ');
    row = y;
}

int wherex(void) { return tube() ? __console.column - __console.window.left + 1 : column; }
int wherey(void) { return tube() ? __console.row - __console.window.top + 1 : row; }

void __window(int left, int top, int right, int bottom)
{
    struct cell_box box = {left, top, right, bottom};
    tube();
    if (!is_on_screen(box))
        return;
    __console.window = box;
    gotoxy(1, 1);
}

void window(int left, int top, int right, int bottom) { __window(left, top, right, bottom); }

void clrscr(void)
{
    const struct text_screen *screen = tube();
    struct cell_box box = __console.window;
    int is_whole = is_within(box, 1, 1) && is_within(box, __console.screen.right, TEXT_MODE_ROWS);
    if (__console.wipe_picture && is_whole)
        __console.wipe_picture();
    if (screen)
        screen->clear(box);
    gotoxy(1, 1);
}

/* What is left of the window, from the cursor's row down. */
static struct cell_box from_cursor_row(void)
{
    struct cell_box box = __console.window;
    box.top = __console.row < box.bottom ? __console.row : box.bottom;
    return box;
}

void clreol(void)
{
    if (tube())
        __text_screen->clear((struct cell_box){__console.column, __console.row,
                                               __console.window.right, __console.row});
}

void delline(void)
{
    if (tube())
        __text_screen->scroll(from_cursor_row(), 1);
}

void insline(void)
{
    if (tube())
        __text_screen->scroll(from_cursor_row(), -1);
}

int gettext(int left, int top, int right, int bottom, void *cells)
{
    struct cell_box box = {left, top, right, bottom};
    if (!tube() || !is_on_screen(box))
        return 0;
    __text_screen->save(box, cells);
    return 1;
}

int puttext(int left, int top, int right, int bottom, const void *cells)
{
    struct cell_box box = {left, top, right, bottom};
    if (!tube() || !is_on_screen(box))
        return 0;
    __text_screen->restore(box, cells);
    return 1;
}

int movetext(int left, int top, int right, int bottom, int new_left, int new_top)
{
    static unsigned char cells[2 * MOST_COLUMNS * MOST_ROWS];
    return gettext(left, top, right, bottom, cells)
        && puttext(new_left, new_top, new_left + right - left, new_top + bottom - top, cells);
}

void textattr(int attribute)
{
    tube();
    __console.attribute = attribute & 0xff;
}

void textcolor(int color) { textattr((__console.attribute & 0x70) | (color & (BLINK | 15))); }
void textbackground(int color) { textattr((__console.attribute & ~0x70) | (color & 7) << 4); }
void highvideo(void) { textattr(__console.attribute | BRIGHT); }
void lowvideo(void) { textattr(__console.attribute & ~BRIGHT); }
void normvideo(void) { textattr(NORMAL_ATTRIBUTE); }

/* Every text mode has 80 columns and 25 rows. */
void textmode(int mode)
{
    normvideo();
    __console.wipe_picture = NULL;
    __console.window = __console.screen;
    if (tube())
        __text_screen->change_mode(0);
}

void gettextinfo(struct text_info *info)
{
    int x = wherex(), y = wherey();
    const struct cell_box *box = &__console.window;
    *info = (struct text_info){box->left, box->top, box->right, box->bottom, __console.attribute,
                               NORMAL_ATTRIBUTE, C80, __console.screen.bottom,
                               __console.screen.right, x, y};
}

/* No cursor is shown. */
void _setcursortype(int shape) {}
