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

struct dostime_t { unsigned char hour, minute, second, hsecond; };
struct dosdate_t { unsigned char day, month; unsigned year; unsigned char dayofweek; };
void _dos_gettime(struct dostime_t *now);
void _dos_getdate(struct dosdate_t *today);

struct WORDREGS { unsigned short ax, bx, cx, dx, si, di, cflag, flags; };
struct BYTEREGS { unsigned char al, ah, bl, bh, cl, ch, dl, dh; };
union REGS { struct WORDREGS x; struct BYTEREGS h; };
int int86(int number, union REGS *in, union REGS *out);
/* The part of int86 that is not the mouse. It returns whether it serves the call. */
int __call_bios(int number, union REGS *in, union REGS *out);
struct SREGS { unsigned short es, cs, ss, ds; };
int int86x(int number, union REGS *in, union REGS *out, struct SREGS *segments);
struct REGPACK { unsigned short r_ax, r_bx, r_cx, r_dx, r_bp, r_si, r_di, r_ds, r_es, r_flags; };
void intr(int number, struct REGPACK *registers);

/* There are no segments. These give the two halves of an address, for a call that asks for them. */
#define FP_SEG(pointer) ((unsigned)(pointer) >> 16)
#define FP_OFF(pointer) ((unsigned)(pointer) & 0xffff)
void segread(struct SREGS *segments);

/* Turbo C's names for the processor's registers, which here only geninterrupt reads and writes. */
extern union REGS __registers;
#define _AX __registers.x.ax
#define _BX __registers.x.bx
#define _CX __registers.x.cx
#define _DX __registers.x.dx
#define _SI __registers.x.si
#define _DI __registers.x.di
#define _AL __registers.h.al
#define _AH __registers.h.ah
#define _BL __registers.h.bl
#define _BH __registers.h.bh
#define _CL __registers.h.cl
#define _CH __registers.h.ch
#define _DL __registers.h.dl
#define _DH __registers.h.dh
void geninterrupt(int number);

#define FA_NORMAL 0
#define FA_RDONLY 0x01
#define FA_HIDDEN 0x02
#define FA_SYSTEM 0x04
#define FA_LABEL 0x08
#define FA_DIREC 0x10
#define FA_ARCH 0x20

/* Only the ports 0x60, which is the keyboard's, and 0x3da, the status of the VGA. */
unsigned char inportb(int port);
int inport(int port);
int inp(int port);

/* Of a PC's interrupts, the clock's (8 and 0x1c) and the keyboard's (9) are raised. */
void *getvect(int number);
void setvect(int number, void *handler);
void *_dos_getvect(unsigned number);
void _dos_setvect(unsigned number, void *handler);
void _disable(void);
void _enable(void);
/* These are not in the library, where they would stand in for a program's own that was left out. */
static inline void disable(void) { _disable(); }
static inline void enable(void) { _enable(); }

/* This machine is no PC, so it lacks these, and says so if a program needs one. */
void outportb(int port, unsigned char value);
void outport(int port, int value);
void *MK_FP(unsigned segment, unsigned offset);
char peekb(unsigned segment, unsigned offset);
void pokeb(unsigned segment, unsigned offset, char value);
int intdos(union REGS *in, union REGS *out);

/* But a handler may tell the interrupt controller that it has finished, which needs no doing here. */
#define outportb(port, value) ((port) == 0x20 ? (void)(value) : outportb(port, value))

#endif
