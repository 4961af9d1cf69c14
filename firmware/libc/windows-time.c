/* windows.h: the clocks. */
#include <dos.h>
#include <time.h>
#include <windows.h>

unsigned long long __microseconds(void);

void Sleep(DWORD milliseconds) { delay(milliseconds); }
DWORD GetTickCount(void) { return clock(); }
ULONGLONG GetTickCount64(void) { return clock(); }

BOOL QueryPerformanceCounter(LARGE_INTEGER *count)
{
    count->QuadPart = __microseconds();
    return TRUE;
}

BOOL QueryPerformanceFrequency(LARGE_INTEGER *hertz)
{
    hertz->QuadPart = 1000000;
    return TRUE;
}

void GetLocalTime(SYSTEMTIME *now)
{
    time_t seconds = time(NULL);
    const struct tm *t = localtime(&seconds);
    *now = (SYSTEMTIME){1900 + t->tm_year, 1 + t->tm_mon, t->tm_wday, t->tm_mday,
                        t->tm_hour, t->tm_min, t->tm_sec, clock() % 1000};
}

void GetSystemTime(SYSTEMTIME *now) { GetLocalTime(now); }
