/* Jumps out of calls in progress. */
#ifndef _SETJMP_H
#define _SETJMP_H

/* The return address, the stack pointer, and the 24 registers that a call preserves. */
typedef double jmp_buf[26];

int setjmp(jmp_buf place);
void longjmp(jmp_buf place, int value);

#endif
