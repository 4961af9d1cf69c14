/* Room for a `char *` that a program writes through without having set it. The compiler calls this. */
#include <flyback.h>
#include <stdlib.h>

/* Without a `room`, it comes from the heap. */
char *__lend_text(char *room, size_t size, const char *warning)
{
    static int has_warned;
    if (!has_warned)
        SYSTEM_WARN = (unsigned)warning;
    has_warned = 1;
    return room ? room : calloc(size, 1);
}
