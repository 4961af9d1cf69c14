/* BGI's calls return with their picture drawn, where Flyback's only queue it. A program could tell
   the difference as soon as it pauses, looks for input or reads the clock, so those wait first. */
#ifndef DRAWING_H
#define DRAWING_H

/* Sleeps until all that graphics.h has queued is drawn. Other threads then get a turn. */
void __finish_drawing(void);

/* Set by graphics.h whenever it draws, so that a program which draws nothing links none of it. */
extern void (*__drawing_finisher)(void);

#endif
