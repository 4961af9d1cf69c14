/* Files by number. Each number stands for a stream. */
#include <errno.h>
#include <io.h>
#include <sys/stat.h>

#include "stream.h"

#define MOST_HANDLES 64

static FILE *streams[MOST_HANDLES] = {stdin, stdout, stderr};

static int fail(int error)
{
    errno = error;
    return -1;
}

static FILE *stream_of(int handle)
{
    FILE *stream = (unsigned)handle < MOST_HANDLES ? streams[handle] : NULL;
    if (!stream)
        errno = EBADF;
    return stream;
}

/* A stream from fopen gets its number when it is first asked for. */
int fileno(FILE *stream)
{
    int unused = -1;
    for (int handle = MOST_HANDLES - 1; handle >= 0; handle--) {
        if (streams[handle] == stream)
            return handle;
        if (!streams[handle])
            unused = handle;
    }
    if (unused < 0)
        return fail(EMFILE);
    streams[unused] = stream;
    return unused;
}

FILE *fdopen(int handle, const char *mode) { return stream_of(handle); }

static const char *mode_for(int flags, int exists)
{
    if (!exists && !(flags & O_CREAT))
        return "r"; /* This fails, and tells the user which file is missing. */
    if (flags & O_APPEND && !(flags & O_TRUNC))
        return "a+";
    if (!exists || flags & O_TRUNC)
        return "w+";
    return (flags & O_ACCMODE) == O_RDONLY ? "r" : "r+";
}

int open(const char *name, int flags, ...)
{
    int exists = __file_size(name) >= 0;
    if (exists && flags & O_CREAT && flags & O_EXCL)
        return fail(EEXIST);
    FILE *stream = fopen(name, mode_for(flags, exists));
    int handle = stream ? fileno(stream) : -1;
    if (stream && handle < 0)
        fclose(stream);
    return handle;
}

int creat(const char *name, int mode) { return open(name, O_WRONLY | O_CREAT | O_TRUNC); }

int close(int handle)
{
    FILE *stream = stream_of(handle);
    if (!stream)
        return -1;
    streams[handle] = NULL;
    return fclose(stream);
}

/* The keyboard gives a line at a time, however much is asked for. */
int read(int handle, void *buffer, size_t size)
{
    FILE *stream = stream_of(handle);
    if (!stream)
        return -1;
    if (stream == stdin && size > 0 && __peek(stdin) != EOF && stdin->end - stdin->next < size)
        size = stdin->end - stdin->next;
    return fread(buffer, 1, size, stream);
}

int write(int handle, const void *buffer, size_t size)
{
    FILE *stream = stream_of(handle);
    return stream && __writable(stream) ? fwrite(buffer, 1, size, stream) : fail(EBADF);
}

long lseek(int handle, long offset, int origin)
{
    FILE *stream = stream_of(handle);
    return stream && fseek(stream, offset, origin) == 0 ? ftell(stream) : -1;
}

long tell(int handle) { return lseek(handle, 0, SEEK_CUR); }

long filelength(int handle)
{
    long here = tell(handle), length = lseek(handle, 0, SEEK_END);
    lseek(handle, here, SEEK_SET);
    return length;
}

int eof(int handle)
{
    long here = tell(handle);
    return here < 0 ? -1 : here >= filelength(handle);
}

int fstat(int handle, struct stat *status)
{
    *status = (struct stat){S_IFREG | S_IREAD | S_IWRITE, filelength(handle)};
    return status->st_size < 0 ? -1 : 0;
}

int isatty(int handle) { return handle >= STDIN_FILENO && handle <= STDERR_FILENO; }
int setmode(int handle, int mode) { return stream_of(handle) ? O_BINARY : -1; }
int unlink(const char *name) { return remove(name); }
