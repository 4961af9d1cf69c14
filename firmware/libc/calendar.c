/* Seconds to dates and back. Local time is UTC. */
#include <dos.h>
#include <time.h>

#define DAY 86400
#define THURSDAY 4 /* 1 January 1970 */

static int is_leap(int year)
{
    return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
}

static int days_in(int year, int month)
{
    static const char lengths[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    return lengths[month] + (month == 1 && is_leap(year));
}

/* From the start of 1970 to the start of `year`. */
static int days_before(int year)
{
    int past = year - 1;
    return 365 * (year - 1970) + past / 4 - past / 100 + past / 400 - 477;
}

static int divide_down(int n, int by)
{
    return n / by - (n % by < 0);
}

static struct tm split(time_t moment)
{
    int days = divide_down(moment, DAY), seconds = moment - days * DAY;
    int year = 1971 + days / 365;
    while (days_before(year) > days)
        year--;
    struct tm parts = {
        .tm_sec = seconds % 60, .tm_min = seconds / 60 % 60, .tm_hour = seconds / 3600,
        .tm_year = year - 1900, .tm_wday = (days % 7 + 7 + THURSDAY) % 7,
        .tm_yday = days - days_before(year),
    };
    parts.tm_mday = parts.tm_yday + 1;
    while (parts.tm_mday > days_in(year, parts.tm_mon))
        parts.tm_mday -= days_in(year, parts.tm_mon++);
    return parts;
}

struct tm *gmtime(const time_t *moment)
{
    static struct tm parts;
    parts = split(*moment);
    return &parts;
}

struct tm *localtime(const time_t *moment) { return gmtime(moment); }

time_t mktime(struct tm *parts)
{
    int more_years = divide_down(parts->tm_mon, 12), year = 1900 + parts->tm_year + more_years;
    long long days = days_before(year) + parts->tm_mday - 1;
    for (int month = 0; month < parts->tm_mon - 12 * more_years; month++)
        days += days_in(year, month);
    long long moment = ((days * 24 + parts->tm_hour) * 60 + parts->tm_min) * 60 + parts->tm_sec;
    if (moment != (time_t)moment)
        return -1;
    *parts = split(moment);
    return moment;
}

/* A run starts at midnight, so clock() is also the time of day. */
void gettime(struct time *now)
{
    clock_t ms = clock();
    *now = (struct time){ms / 60000 % 60, ms / 3600000 % 24, ms / 10 % 100, ms / 1000 % 60};
}

void getdate(struct date *today)
{
    struct tm parts = split(time(NULL));
    *today = (struct date){parts.tm_year + 1900, parts.tm_mday, parts.tm_mon + 1};
}
