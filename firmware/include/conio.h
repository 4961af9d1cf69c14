/* Single keys, without waiting for Enter, as in Turbo C. */
#ifndef _CONIO_H
#define _CONIO_H

int getch(void);
int getche(void);
int kbhit(void);
int putch(int c);
void clrscr(void);

#endif
