/* The pauses of POSIX. */
#ifndef _UNISTD_H
#define _UNISTD_H

void sleep(unsigned seconds);
int usleep(unsigned microseconds);

#endif
