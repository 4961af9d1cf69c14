/* Single keys, without waiting for Enter, and the text screen, as in Turbo C. */
#ifndef _CONIO_H
#define _CONIO_H

#include <colors.h>

int getch(void);
int getche(void);
int ungetch(int key);
int kbhit(void);
int _getch(void);
int _getche(void);
int _ungetch(int key);
int _kbhit(void);

int putch(int c);
int cputs(const char *text);
int cprintf(const char *format, ...);
int cscanf(const char *format, ...);
int _putch(int c);
int _cputs(const char *text);
int _cprintf(const char *format, ...);

/* buffer[0] gives the room, buffer[1] gets the length, and the line starts at buffer[2]. */
char *cgets(char *buffer);
char *getpass(const char *prompt);

void clrscr(void);
void gotoxy(int x, int y);
int wherex(void);
int wherey(void);

/* The console is a plain transcript. These show only where the text is on the tube too. */
enum text_modes { LASTMODE = -1, BW40, C40, BW80, C80, MONO = 7, C4350 = 64 };
enum { _NOCURSOR, _SOLIDCURSOR, _NORMALCURSOR };
struct text_info {
    unsigned char winleft, wintop, winright, winbottom, attribute, normattr, currmode;
    unsigned char screenheight, screenwidth, curx, cury;
};
extern int directvideo, _wscroll;

#ifdef __cplusplus
/* It takes four ints. But needing a constructor, it loses to any `window` of the program's own,
   such as a clipping exercise has. */
struct __edge {
    int at;
    __edge(int given) { at = given; }
};
void __window(int left, int top, int right, int bottom);
inline void window(__edge left, __edge top, __edge right, __edge bottom)
{
    __window(left.at, top.at, right.at, bottom.at);
}
#else
void window(int left, int top, int right, int bottom);
#endif
void clreol(void);
void delline(void);
void insline(void);
int gettext(int left, int top, int right, int bottom, void *cells);
int puttext(int left, int top, int right, int bottom, const void *cells);
int movetext(int left, int top, int right, int bottom, int new_left, int new_top);
void textcolor(int color);
void textbackground(int color);
void textattr(int attribute);
void textmode(int mode);
void gettextinfo(struct text_info *info);
void highvideo(void);
void lowvideo(void);
void normvideo(void);
void _setcursortype(int shape);

#endif
