/* The time to the millisecond. */
#ifndef _SYS_TIMEB_H
#define _SYS_TIMEB_H

#include <time.h>

struct timeb { time_t time; short millitm, timezone, dstflag; };

int ftime(struct timeb *now);
#define _timeb timeb
#define _ftime ftime

#endif
