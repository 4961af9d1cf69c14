/* Telling the time and pausing, by the timer's count of microseconds. */
#include <dos.h>
#include <flyback.h>
#include <time.h>
#include <unistd.h>

#include "drawing.h"
#include "threads.h"

#define START_OF_2000 946684800L
#define NEVER (~0ULL)

typedef unsigned long long microseconds;

microseconds __read_timer(void)
{
    unsigned low = TIMER_LOW; /* This read latches the high word. */
    return (microseconds)TIMER_HIGH << 32 | low;
}

/* Since power-on. <chrono> uses it too. */
microseconds __microseconds(void)
{
    __finish_drawing();
    return __read_timer();
}

static void set_alarm(microseconds moment)
{
    TIMER_ALARM_HIGH = moment >> 32;
    TIMER_ALARM_LOW = moment;
}

void __sleep_until(microseconds end)
{
    if (__builtin_csr_read(CSR_MIE) & 1u << IRQ_TIMER) {
        /* There is only one alarm, and the program's own handler is using it. */
        while (__read_timer() < end)
            continue;
        return;
    }
    /* If this is a handler that broke into another pause, that pause gets its alarm back. */
    static microseconds alarm = NEVER;
    microseconds interrupted = alarm;
    set_alarm(alarm = end);
    wait_for_interrupt(IRQ_TIMER);
    set_alarm(alarm = interrupted);
}

static void pause_for(microseconds duration)
{
    microseconds end = __microseconds() + duration;
    (__let_others_run ? __let_others_run : __sleep_until)(end);
}

void delay(unsigned milliseconds)
{
    pause_for(milliseconds * 1000ULL);
}

void sleep(unsigned seconds)
{
    pause_for(seconds * 1000000ULL);
}

int usleep(unsigned duration)
{
    pause_for(duration);
    return 0;
}

clock_t clock(void)
{
    return __microseconds() / 1000;
}

time_t time(time_t *result)
{
    time_t seconds = START_OF_2000 + __microseconds() / 1000 / 1000;
    if (result)
        *result = seconds;
    return seconds;
}

double difftime(time_t later, time_t earlier)
{
    return (double)later - earlier;
}
