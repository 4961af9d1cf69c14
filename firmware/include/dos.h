/* Pauses, as in Turbo C. */
#ifndef _DOS_H
#define _DOS_H

void delay(unsigned milliseconds);
void sleep(unsigned seconds);

#endif
