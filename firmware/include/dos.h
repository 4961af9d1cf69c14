/* Pauses, the clock, the speaker and the mouse driver, as in Turbo C. */
#ifndef _DOS_H
#define _DOS_H

void delay(unsigned milliseconds);
void sleep(unsigned seconds);
void sound(unsigned hertz);
void nosound(void);

struct time { unsigned char ti_min, ti_hour, ti_hund, ti_sec; };
struct date { int da_year; char da_day, da_mon; };
void gettime(struct time *now);
void getdate(struct date *today);

struct WORDREGS { unsigned short ax, bx, cx, dx, si, di, cflag, flags; };
struct BYTEREGS { unsigned char al, ah, bl, bh, cl, ch, dl, dh; };
union REGS { struct WORDREGS x; struct BYTEREGS h; };
int int86(int number, union REGS *in, union REGS *out);

#endif
