/* Emulated time. Every run starts at midnight UTC on 1 January 2000. */
#ifndef _TIME_H
#define _TIME_H

#include <stddef.h>

#define CLOCKS_PER_SEC 1000L
#define CLK_TCK CLOCKS_PER_SEC

typedef long clock_t;
typedef long time_t;

struct tm { int tm_sec, tm_min, tm_hour, tm_mday, tm_mon, tm_year, tm_wday, tm_yday, tm_isdst; };

clock_t clock(void);
time_t time(time_t *result);
double difftime(time_t later, time_t earlier);

struct tm *gmtime(const time_t *moment);
struct tm *localtime(const time_t *moment);
time_t mktime(struct tm *parts);
char *asctime(const struct tm *parts);
char *ctime(const time_t *moment);
size_t strftime(char *buffer, size_t size, const char *format, const struct tm *parts);

/* From POSIX and Windows. */
#define __START_OF_RUN 946684800L
#define CLOCK_REALTIME 0
#define CLOCK_MONOTONIC 1
struct timespec { time_t tv_sec; long tv_nsec; };
int clock_gettime(int which, struct timespec *now);
int nanosleep(const struct timespec *duration, struct timespec *left);
struct tm *localtime_r(const time_t *moment, struct tm *parts);
#define gmtime_r localtime_r
char *_strdate(char *buffer);
char *_strtime(char *buffer);
errno_t localtime_s(struct tm *parts, const time_t *moment);
#define gmtime_s localtime_s
errno_t asctime_s(char *buffer, size_t size, const struct tm *parts);
errno_t ctime_s(char *buffer, size_t size, const time_t *moment);

#endif
