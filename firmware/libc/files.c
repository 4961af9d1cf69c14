/* Files, kept on the heap. Every run starts with none. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "stream.h"

struct file {
    struct file *older;
    char *name;  /* Null once it is removed. */
    char *bytes; /* Always followed by a zero, which scanf relies on. */
    size_t size, room;
};

struct open_file {
    FILE stream;
    struct open_file *older;
    struct file *file;
    int appends;
};

static struct file *files;
static struct open_file *open_files;

static struct file *find(const char *name)
{
    for (struct file *file = files; file; file = file->older)
        if (file->name && strcmp(file->name, name) == 0)
            return file;
    return NULL;
}

static struct file *create(const char *name)
{
    struct file *file = malloc(sizeof *file);
    char *copy = strdup(name), *bytes = calloc(1, 1);
    if (!file || !copy || !bytes) {
        free(file);
        free(copy);
        free(bytes);
        return NULL;
    }
    *file = (struct file){files, copy, bytes, 0, 1};
    return files = file;
}

/* Streams point into the bytes, so all that are open on the file must follow them. */
static int resize(struct file *file, size_t size)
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
    if (open->appends)
        stream->next = stream->end;
    if (stream->next == stream->end && !resize(open->file, open->file->size + 1)) {
        stream->failed = 1;
        return 0;
    }
    *(char *)stream->next++ = c;
    return 1;
}

static void close_file(FILE *stream)
{
    for (struct open_file **link = &open_files; *link; link = &(*link)->older)
        if (&(*link)->stream == stream) {
            *link = (*link)->older;
            free(stream);
            return;
        }
}

FILE *fopen(const char *name, const char *mode)
{
    int reads = mode[0] == 'r', updates = strchr(mode, '+') != NULL;
    if (!reads && mode[0] != 'w' && mode[0] != 'a') {
        errno = EINVAL;
        return NULL;
    }
    struct file *file = find(name);
    if (!file && !reads)
        file = create(name);
    struct open_file *open = file ? malloc(sizeof *open) : NULL;
    if (!open) {
        errno = !file && reads ? ENOENT : ENOMEM;
        return NULL;
    }
    if (mode[0] == 'w')
        resize(file, 0);
    *open = (struct open_file){
        .stream = {
            .next = file->bytes,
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

/* It always fails and leaves the stream open, so stdin stays the keyboard and stdout the console. */
FILE *freopen(const char *name, const char *mode, FILE *stream)
{
    errno = EINVAL;
    return NULL;
}

static struct file *file_of(FILE *stream)
{
    if (stream->close)
        return ((struct open_file *)stream)->file;
    errno = EBADF;
    return NULL;
}

long ftell(FILE *stream)
{
    struct file *file = file_of(stream);
    return file ? stream->next - file->bytes : -1;
}

int fseek(FILE *stream, long offset, int origin)
{
    struct file *file = file_of(stream);
    if (!file)
        return -1;
    offset += origin == SEEK_END ? file->size : origin == SEEK_CUR ? ftell(stream) : 0;
    if (offset < 0 || (offset > file->size && !(stream->put && resize(file, offset)))) {
        errno = EINVAL;
        return -1;
    }
    stream->next = file->bytes + offset;
    stream->at_end = 0;
    return 0;
}

void rewind(FILE *stream)
{
    fseek(stream, 0, SEEK_SET);
    clearerr(stream);
}

/* The bytes stay, for any stream that is still open on them. */
int remove(const char *name)
{
    struct file *file = find(name);
    if (!file) {
        errno = ENOENT;
        return -1;
    }
    free(file->name);
    file->name = NULL;
    return 0;
}

int rename(const char *name, const char *new_name)
{
    struct file *file = find(name);
    char *copy = file ? strdup(new_name) : NULL;
    if (!copy) {
        errno = file ? ENOMEM : ENOENT;
        return -1;
    }
    if (find(new_name))
        remove(new_name);
    free(file->name);
    file->name = copy;
    return 0;
}
