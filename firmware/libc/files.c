/* Files. While one is open the heap has a copy of it, which streams read in place. What they write
   goes to the disk as well, at once, so that nothing is lost if the program never closes it. */
#include <errno.h>
#include <flyback.h>
#include <stdlib.h>
#include <string.h>

#include "stream.h"

struct file {
    unsigned number; /* The disk's. */
    char *bytes;     /* Always followed by a zero, which scanf relies on. */
    size_t size, room;
    int streams;
};

struct open_file {
    FILE stream;
    struct open_file *older;
    struct file *file;
    int appends;
    size_t past_end; /* How far fseek has gone beyond the file, which grows only if that place is written. */
};

static struct open_file *open_files;

/* Returns the number of the file that is then selected, or 0. */
static unsigned command(int command, const char *name)
{
    DISK_NAME = (unsigned)name;
    DISK_COMMAND = command;
    return DISK_FILE;
}

static void *fail(int error)
{
    errno = error;
    return NULL;
}

/* The copy of the selected file. */
static struct file *load(void)
{
    unsigned number = DISK_FILE, size = DISK_SIZE;
    for (struct open_file *open = open_files; open; open = open->older)
        if (open->file->number == number)
            return open->file;
    struct file *file = malloc(sizeof *file);
    char *bytes = file ? malloc(size + 1) : NULL;
    if (!bytes) {
        SYSTEM_WARN = (unsigned)"a file cannot be opened: the heap has no room for it";
        free(file);
        return fail(ENOMEM);
    }
    DISK_ADDRESS = (unsigned)bytes;
    DISK_LENGTH = size;
    bytes[size] = '\0';
    *file = (struct file){number, bytes, size, size + 1, 0};
    return file;
}

/* Streams point into the bytes, so all that are open on the file must follow them. */
static int resize_copy(struct file *file, size_t size)
{
    char *bytes = file->bytes;
    if (size >= file->room) {
        if (!(bytes = realloc(bytes, size + size / 2 + 1)))
            return 0;
        file->room = size + size / 2 + 1;
    }
    if (size > file->size)
        memset(bytes + file->size, 0, size - file->size);
    bytes[size] = '\0';
    for (struct open_file *open = open_files; open; open = open->older)
        if (open->file == file) {
            size_t position = open->stream.next - file->bytes;
            open->stream.next = bytes + (position < size ? position : size);
            open->stream.end = bytes + size;
        }
    file->bytes = bytes;
    file->size = size;
    return 1;
}

static int put_in_file(FILE *stream, int c)
{
    struct open_file *open = (struct open_file *)stream;
    struct file *file = open->file;
    size_t position = open->appends ? file->size : stream->next - file->bytes + open->past_end;
    if (position < file->size || resize_copy(file, position + 1)) {
        DISK_FILE = file->number;
        DISK_POSITION = position;
        DISK_DATA = file->bytes[position] = c;
        stream->next = file->bytes + position + 1;
        open->past_end = 0;
        if (DISK_FILE)
            return 1;
    }
    stream->failed = 1;
    return 0;
}

/* Returns 0 for a stream that is not open, as one that is closed twice. */
static int detach(FILE *stream)
{
    for (struct open_file **link = &open_files; *link; link = &(*link)->older)
        if (&(*link)->stream == stream) {
            struct file *file = (*link)->file;
            *link = (*link)->older;
            if (--file->streams == 0) {
                free(file->bytes);
                free(file);
            }
            return 1;
        }
    return 0;
}

static void close_file(FILE *stream)
{
    if (detach(stream))
        free(stream);
}

static FILE *attach(struct open_file *open, const char *name, const char *mode)
{
    int reads = mode[0] == 'r', updates = strchr(mode, '+') != NULL;
    if (!name || (!reads && mode[0] != 'w' && mode[0] != 'a'))
        return fail(EINVAL);
    if (mode[0] == 'w' && strchr(mode, 'x') && __file_size(name) >= 0)
        return fail(EEXIST);
    int creation = reads ? 0 : mode[0] == 'w' ? DISK_CREATE + DISK_TO_REPLACE : DISK_CREATE;
    if (!command(DISK_OPEN + (strchr(mode, 'b') ? 0 : DISK_AS_TEXT) + creation, name))
        return fail(ENOENT);
    if (mode[0] == 'w')
        DISK_SIZE = 0;
    struct file *file = load();
    if (!file)
        return NULL;
    if (mode[0] == 'w')
        resize_copy(file, 0);
    file->streams++;
    *open = (struct open_file){
        .stream = {
            .next = file->bytes + (mode[0] == 'a' && !updates ? file->size : 0),
            .end = file->bytes + file->size,
            .put = reads && !updates ? NULL : put_in_file,
            .close = close_file,
            .is_write_only = !reads && !updates,
        },
        .older = open_files,
        .file = file,
        .appends = mode[0] == 'a',
    };
    open_files = open;
    return &open->stream;
}

FILE *fopen(const char *name, const char *mode)
{
    struct open_file *open = malloc(sizeof *open);
    FILE *stream = open ? attach(open, name, mode) : fail(ENOMEM);
    if (!stream)
        free(open);
    return stream;
}

/* stdin keeps a copy to itself, and stays the keyboard if there is no such file. */
static FILE *redirect_input(const char *name)
{
    if (!name || !command(DISK_OPEN + DISK_AS_TEXT, name))
        return fail(ENOENT);
    size_t size = DISK_SIZE;
    char *text = calloc(size + 1, 1);
    if (!text)
        return fail(ENOMEM);
    DISK_ADDRESS = (unsigned)text;
    DISK_LENGTH = size;
    __stdin = (FILE){.next = text, .end = text + size, .redirected_from = text};
    return stdin;
}

/* stdout stays the console, where the user is looking for it. */
FILE *freopen(const char *name, const char *mode, FILE *stream)
{
    if (stream == stdin)
        return redirect_input(name);
    return detach(stream) ? attach((struct open_file *)stream, name, mode) : fail(EINVAL);
}

/* The first byte of a file, or of the one that stdin reads. Null for the keyboard and the console. */
static const char *start_of(FILE *stream)
{
    if (stream->close)
        return ((struct open_file *)stream)->file->bytes;
    return stream->redirected_from ? stream->redirected_from : fail(EBADF);
}

long ftell(FILE *stream)
{
    const char *start = start_of(stream);
    if (!start)
        return -1;
    return stream->next - start + (stream->close ? ((struct open_file *)stream)->past_end : 0);
}

int fseek(FILE *stream, long offset, int origin)
{
    const char *start = start_of(stream);
    if (!start)
        return -1;
    long size = stream->end - start;
    offset += origin == SEEK_END ? size : origin == SEEK_CUR ? ftell(stream) : 0;
    if (offset < 0) {
        errno = EINVAL;
        return -1;
    }
    long within = offset < size ? offset : size;
    stream->next = start + within;
    stream->at_end = 0;
    if (stream->close)
        ((struct open_file *)stream)->past_end = offset - within;
    return 0;
}

void rewind(FILE *stream)
{
    fseek(stream, 0, SEEK_SET);
    clearerr(stream);
}

/* The copy stays, for any stream that is still open on it. */
int remove(const char *name)
{
    if (command(DISK_REMOVE + DISK_QUIETLY, name))
        return 0;
    errno = ENOENT;
    return -1;
}

int rename(const char *name, const char *new_name)
{
    if (command(DISK_OPEN, name) && command(DISK_RENAME, new_name))
        return 0;
    errno = ENOENT;
    return -1;
}
