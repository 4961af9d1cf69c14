/* Errors that a program can look at, and those that stop the machine. */
#include <assert.h>
#include <errno.h>
#include <flyback.h>
#include <stdlib.h>
#include <string.h>

int errno;

char *strerror(int number)
{
    switch (number) {
    case 0: return "No error";
    case ENOENT: return "No such file";
    case EBADF: return "Wrong kind of stream";
    case EEXIST: return "File exists";
    case ENOTEMPTY: return "Folder not empty";
    case EMFILE: return "Too many open files";
    case EACCES: return "Permission denied";
    case ENOMEM: return "Out of memory";
    case EINVAL: return "Invalid argument";
    case EDOM: return "Argument outside the function's domain";
    case ERANGE: return "Result out of range";
    case EILSEQ: return "Invalid character sequence";
    default: return "Unknown error";
    }
}

void abort(void)
{
    for (;;)
        SYSTEM_ABORT = (unsigned)"the program called abort";
}

void __assertion_failed(const char *message)
{
    SYSTEM_ABORT = (unsigned)message;
}
