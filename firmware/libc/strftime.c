/* Dates as text, in the "C" locale. */
#include <stdio.h>
#include <string.h>
#include <time.h>

#define LONGEST_FIELD 64

static const char *const days[] = {
    "Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday",
};
static const char *const months[] = {
    "January", "February", "March", "April", "May", "June", "July", "August", "September",
    "October", "November", "December",
};

static int format_field(char *to, char letter, const struct tm *t)
{
    const char *day = days[t->tm_wday % 7u], *month = months[t->tm_mon % 12u];
    int year = t->tm_year + 1900, since_monday = (t->tm_wday + 6) % 7;
    switch (letter) {
    case 'a': return sprintf(to, "%.3s", day);
    case 'A': return sprintf(to, "%s", day);
    case 'b':
    case 'h': return sprintf(to, "%.3s", month);
    case 'B': return sprintf(to, "%s", month);
    case 'C': return sprintf(to, "%02d", year / 100);
    case 'd': return sprintf(to, "%02d", t->tm_mday);
    case 'e': return sprintf(to, "%2d", t->tm_mday);
    case 'H': return sprintf(to, "%02d", t->tm_hour);
    case 'I': return sprintf(to, "%02d", (t->tm_hour + 11) % 12 + 1);
    case 'j': return sprintf(to, "%03d", t->tm_yday + 1);
    case 'm': return sprintf(to, "%02d", t->tm_mon + 1);
    case 'M': return sprintf(to, "%02d", t->tm_min);
    case 'p': return sprintf(to, t->tm_hour < 12 ? "AM" : "PM");
    case 'S': return sprintf(to, "%02d", t->tm_sec);
    case 'u': return sprintf(to, "%d", since_monday + 1);
    case 'U': return sprintf(to, "%02d", (t->tm_yday + 7 - t->tm_wday) / 7);
    case 'w': return sprintf(to, "%d", t->tm_wday);
    case 'W': return sprintf(to, "%02d", (t->tm_yday + 7 - since_monday) / 7);
    case 'y': return sprintf(to, "%02d", year % 100);
    case 'Y': return sprintf(to, "%d", year);
    case 'z': return sprintf(to, "+0000");
    case 'Z': return sprintf(to, "UTC");
    case 'n': return sprintf(to, "\n");
    case 't': return sprintf(to, "\t");
    case '%': return sprintf(to, "%%");
    case 'c': return strftime(to, LONGEST_FIELD, "%a %b %e %T %Y", t);
    case 'D':
    case 'x': return strftime(to, LONGEST_FIELD, "%m/%d/%y", t);
    case 'F': return strftime(to, LONGEST_FIELD, "%Y-%m-%d", t);
    case 'r': return strftime(to, LONGEST_FIELD, "%I:%M:%S %p", t);
    case 'R': return strftime(to, LONGEST_FIELD, "%H:%M", t);
    case 'T':
    case 'X': return strftime(to, LONGEST_FIELD, "%H:%M:%S", t);
    default:  return sprintf(to, "%%%c", letter);
    }
}

size_t strftime(char *buffer, size_t size, const char *format, const struct tm *parts)
{
    size_t length = 0;
    for (; *format; format++) {
        char field[LONGEST_FIELD];
        field[0] = *format;
        int count = *format == '%' && format[1] ? format_field(field, *++format, parts) : 1;
        if (length + count >= size)
            return 0;
        memcpy(buffer + length, field, count);
        length += count;
    }
    if (size > 0)
        buffer[length] = '\0';
    return length;
}

char *asctime(const struct tm *parts)
{
    static char text[LONGEST_FIELD];
    strftime(text, sizeof text, "%c\n", parts);
    return text;
}

char *ctime(const time_t *moment) { return asctime(localtime(moment)); }
