/* Emulated time. Every run starts at midnight UTC on 1 January 2000. */
#ifndef _TIME_H
#define _TIME_H

#include <stddef.h>

#define CLOCKS_PER_SEC 1000L

typedef long clock_t;
typedef long time_t;

clock_t clock(void);
time_t time(time_t *result);
double difftime(time_t later, time_t earlier);

#endif
