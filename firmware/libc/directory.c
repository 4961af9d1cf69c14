/* What is on the disk, for the functions that ask about files without opening them. */
#include <flyback.h>
#include <stdlib.h>
#include <string.h>

#include "stream.h"

long __file_size(const char *name)
{
    DISK_NAME = (unsigned)name;
    DISK_COMMAND = DISK_OPEN + DISK_QUIETLY;
    return DISK_FILE ? (long)DISK_SIZE : -1;
}

const char *__file_at(int index, long *size)
{
    static char *names, *end;
    if (index == 0 || !names) {
        DISK_COMMAND = DISK_LIST;
        size_t length = DISK_SIZE;
        free(names);
        if (!(names = malloc(length + 1)))
            return NULL;
        DISK_ADDRESS = (unsigned)names;
        DISK_LENGTH = length;
        end = names + length;
    }
    const char *name = names;
    for (; index > 0 && name < end; index--)
        name += strlen(name) + 1;
    if (name == end)
        return NULL;
    if (size)
        *size = __file_size(name);
    return name;
}
