/* The pieces of a format string that printf and scanf have in common. */
#include <string.h>

#include "format.h"

int __read_count(const char **format)
{
    int count = 0;
    while (**format >= '0' && **format <= '9')
        count = count * 10 + (*(*format)++ - '0');
    return count;
}

static int accept(const char **format, char letter)
{
    if (**format != letter)
        return 0;
    ++*format;
    return 1;
}

enum length __read_length(const char **format)
{
    if (accept(format, 'h'))
        return accept(format, 'h') ? AS_CHAR : AS_SHORT;
    if (accept(format, 'l'))
        return accept(format, 'l') ? AS_LONG_LONG : AS_LONG;
    if (**format == 'I' && strncmp(*format, "I64", 3) == 0) { /* Microsoft's ll */
        *format += 3;
        return AS_LONG_LONG;
    }
    if (accept(format, 'j'))
        return AS_LONG_LONG;
    if (accept(format, 'L'))
        return AS_LONG_DOUBLE;
    if (!accept(format, 'z'))
        accept(format, 't');
    return AS_INT;
}

void __store_integer(void *target, enum length length, unsigned long long value)
{
    if (length == AS_CHAR)
        *(char *)target = value;
    else if (length == AS_SHORT)
        *(short *)target = value;
    else if (length == AS_LONG_LONG)
        *(long long *)target = value;
    else
        *(int *)target = value;
}
