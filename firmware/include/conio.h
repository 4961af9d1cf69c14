/* Single keys, without waiting for Enter, and the text screen, as in Turbo C. */
#ifndef _CONIO_H
#define _CONIO_H

#include <colors.h>

int getch(void);
int getche(void);
int ungetch(int key);
int kbhit(void);
int _getch(void);
int _kbhit(void);

int putch(int c);
int cputs(const char *text);
int cprintf(const char *format, ...);
int cscanf(const char *format, ...);

void clrscr(void);
void gotoxy(int x, int y);
int wherex(void);
int wherey(void);

/* The console is a plain transcript, so these have no effect. */
enum { LASTMODE = -1, BW40, C40, BW80, C80, _NOCURSOR = 0, _SOLIDCURSOR, _NORMALCURSOR };
void clreol(void);
void textcolor(int color);
void textbackground(int color);
void textattr(int attribute);
void textmode(int mode);
void highvideo(void);
void lowvideo(void);
void normvideo(void);
void _setcursortype(int shape);

#endif
