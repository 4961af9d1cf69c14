/* conio.h's text screen, on a console that is a running transcript. */
#include <conio.h>
#include <flyback.h>
#include <stdarg.h>

#include "stream.h"

#define COLUMNS 80
#define ROWS 25

static int column = 1, row = 1;

static void move_cursor(int c)
{
    if (c == '\n' && row < ROWS)
        row++;
    if (c == '\n' || c == '\r')
        column = 1;
    else if (c == '\b')
        column -= column > 1;
    else
        column++;
}

void __console_put(int c)
{
    CONSOLE_OUT = (unsigned char)c;
    move_cursor(c);
}

void __console_echo(int c)
{
    CONSOLE_ECHO = (unsigned char)c;
    move_cursor(c);
}

int putch(int c)
{
    __console_put(c);
    return (unsigned char)c;
}

int cputs(const char *text)
{
    int last = 0;
    while (*text)
        last = putch(*text++);
    return last;
}

int cprintf(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int count = vprintf(format, arguments);
    va_end(arguments);
    return count;
}

int cscanf(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int count = vscanf(format, arguments);
    va_end(arguments);
    return count;
}

/* A transcript cannot go back, so any place but one further along the line starts a new line. */
void gotoxy(int x, int y)
{
    if (x < 1 || x > COLUMNS || y < 1 || y > ROWS)
        return;
    if (column > 1 && (y != row || x < column))
        __console_put('\n');
    while (column < x)
        __console_put(' ');
    row = y;
}

void clrscr(void) { gotoxy(1, 1); }
int wherex(void) { return column; }
int wherey(void) { return row; }

/* Nor has it colours, modes or a cursor to shape. */
void clreol(void) {}
void textcolor(int color) {}
void textbackground(int color) {}
void textattr(int attribute) {}
void textmode(int mode) {}
void highvideo(void) {}
void lowvideo(void) {}
void normvideo(void) {}
void _setcursortype(int shape) {}
