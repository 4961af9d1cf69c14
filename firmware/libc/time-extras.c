/* The clock, in the forms of POSIX, Windows and the BIOS. */
#include <bios.h>
#include <flyback.h>
#include <mmsystem.h>
#include <sys/time.h>
#include <sys/timeb.h>
#include <unistd.h>

#define MILLION 1000000
/* The PC's timer counts to 65,536 at this rate, which makes 18.2 ticks a second. */
#define TIMER_HERTZ 1193182

int gettimeofday(struct timeval *now, struct timezone *zone)
{
    /* Only the low word is needed, to tell how far the time is past a whole second. */
    time_t seconds = time(NULL);
    unsigned past = TIMER_LOW - (seconds - __START_OF_RUN) * MILLION;
    *now = (struct timeval){seconds + past / MILLION, past % MILLION};
    if (zone)
        *zone = (struct timezone){0, 0};
    return 0;
}

int clock_gettime(int which, struct timespec *now)
{
    struct timeval read;
    gettimeofday(&read, NULL);
    *now = (struct timespec){read.tv_sec - (which == CLOCK_REALTIME ? 0 : __START_OF_RUN), read.tv_usec * 1000};
    return 0;
}

int ftime(struct timeb *now)
{
    struct timeval read;
    gettimeofday(&read, NULL);
    *now = (struct timeb){read.tv_sec, read.tv_usec / 1000};
    return 0;
}

int nanosleep(const struct timespec *duration, struct timespec *left)
{
    sleep(duration->tv_sec);
    return usleep((duration->tv_nsec + 999) / 1000);
}

struct tm *localtime_r(const time_t *moment, struct tm *parts)
{
    *parts = *localtime(moment);
    return parts;
}

static char *write_now(char *buffer, const char *format)
{
    time_t now = time(NULL);
    strftime(buffer, sizeof "00:00:00", format, localtime(&now));
    return buffer;
}

char *_strdate(char *buffer) { return write_now(buffer, "%m/%d/%y"); }
char *_strtime(char *buffer) { return write_now(buffer, "%H:%M:%S"); }

void _dos_gettime(struct dostime_t *now)
{
    struct time read;
    gettime(&read);
    *now = (struct dostime_t){read.ti_hour, read.ti_min, read.ti_sec, read.ti_hund};
}

void _dos_getdate(struct dosdate_t *today)
{
    time_t now = time(NULL);
    struct tm *parts = localtime(&now);
    *today = (struct dosdate_t){parts->tm_mday, parts->tm_mon + 1, parts->tm_year + 1900, parts->tm_wday};
}

/* Command 1 sets the count, and any other reads it. */
long biostime(int command, long ticks)
{
    static long adjustment;
    long elapsed = (long long)clock() * TIMER_HERTZ / (65536 * 1000);
    if (command == 1)
        adjustment = ticks - elapsed;
    return elapsed + adjustment;
}

unsigned long timeGetTime(void) { return clock(); }

/* The timer is already finer than any period that these could ask for. */
unsigned timeBeginPeriod(unsigned milliseconds) { return 0; }
unsigned timeEndPeriod(unsigned milliseconds) { return 0; }
