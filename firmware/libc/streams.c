/* Streams, by the character and by the line. */
#include <errno.h>
#include <string.h>

#include "stream.h"

#define PUSHBACK_ROOM 8

static char typed[PUSHBACK_ROOM + BUFSIZ + 1];

FILE __stdin = {typed + PUSHBACK_ROOM, typed + PUSHBACK_ROOM, 0, 0};

static int put_on_console(FILE *stream, int c)
{
    __console_put(c);
    return 1;
}

FILE __stdout = {.put = put_on_console}, __stderr = {.put = put_on_console};

/* Output */

int __writable(FILE *stream)
{
    if (stream->put)
        return 1;
    stream->failed = 1;
    errno = EBADF;
    return 0;
}

int fputc(int c, FILE *stream)
{
    return __writable(stream) && stream->put(stream, c) ? (unsigned char)c : EOF;
}

int putc(int c, FILE *stream)
{
    return fputc(c, stream);
}

int putchar(int c)
{
    return fputc(c, stdout);
}

int fputs(const char *text, FILE *stream)
{
    if (!__writable(stream))
        return EOF;
    while (*text)
        if (!stream->put(stream, *text++))
            return EOF;
    return 0;
}

int puts(const char *text)
{
    fputs(text, stdout);
    return fputc('\n', stdout);
}

size_t fwrite(const void *items, size_t size, size_t count, FILE *stream)
{
    const unsigned char *bytes = items;
    if (size == 0 || !__writable(stream))
        return 0;
    for (size_t i = 0; i < size * count; i++)
        if (!stream->put(stream, bytes[i]))
            return i / size;
    return count;
}

void perror(const char *prefix)
{
    if (prefix && *prefix) {
        fputs(prefix, stderr);
        fputs(": ", stderr);
    }
    fputs(strerror(errno), stderr);
    fputc('\n', stderr);
}

/* Input */

static int is_keyboard(FILE *stream)
{
    return stream == stdin && !stream->redirected_from;
}

int __peek(FILE *stream)
{
    if (stream->next == stream->end && is_keyboard(stream) && !stream->at_end) {
        char *line = typed + PUSHBACK_ROOM;
        int length = __edit_line(line, BUFSIZ);
        line[length] = '\0';
        stream->next = line;
        stream->end = line + length;
    }
    if (stream->next != stream->end && !stream->is_write_only)
        return (unsigned char)*stream->next;
    stream->at_end = 1;
    return EOF;
}

int fgetc(FILE *stream)
{
    int c = __peek(stream);
    if (c != EOF)
        stream->next++;
    return c;
}

int getc(FILE *stream)
{
    return fgetc(stream);
}

int getchar(void)
{
    return fgetc(stdin);
}

int ungetc(int c, FILE *stream)
{
    if (c == EOF || stream->next == typed)
        return EOF;
    /* A file is read in place, so it can only take back the character that it gave. */
    if (is_keyboard(stream))
        typed[--stream->next - typed] = c;
    else if (ftell(stream) > 0 && stream->next[-1] == (char)c)
        stream->next--;
    else
        return EOF;
    stream->at_end = 0;
    return (unsigned char)c;
}

char *fgets(char *buffer, int size, FILE *stream)
{
    int length = 0, c = 0;
    while (length < size - 1 && c != '\n' && (c = fgetc(stream)) != EOF)
        buffer[length++] = c;
    if (size < 1 || (c == EOF && length == 0))
        return NULL;
    buffer[length] = '\0';
    return buffer;
}

char *gets(char *buffer)
{
    int length = 0, c;
    while ((c = fgetc(stdin)) != EOF && c != '\n')
        buffer[length++] = c;
    if (c == EOF && length == 0)
        return NULL;
    buffer[length] = '\0';
    return buffer;
}

size_t fread(void *items, size_t size, size_t count, FILE *stream)
{
    unsigned char *bytes = items;
    size_t length = 0;
    while (length < size * count && __peek(stream) != EOF) {
        size_t wanted = size * count - length, ready = stream->end - stream->next;
        size_t taken = wanted < ready ? wanted : ready;
        memcpy(bytes + length, stream->next, taken);
        stream->next += taken;
        length += taken;
    }
    return size ? length / size : 0;
}

/* State */

int fclose(FILE *stream)
{
    if (!stream)
        return EOF;
    if (stream->close)
        stream->close(stream);
    return 0;
}

int flushall(void)
{
    fflush(stdin);
    return 3; /* The standard streams. */
}

/* Output is never held back. On stdin this drops the rest of the line, as DOS programs expect. */
int fflush(FILE *stream)
{
    if (is_keyboard(stream))
        stream->next = stream->end;
    return 0;
}

int feof(FILE *stream)
{
    return stream->at_end;
}

int ferror(FILE *stream)
{
    return stream->failed;
}

void clearerr(FILE *stream)
{
    stream->at_end = stream->failed = 0;
}

/* Buffering is fixed, so these two accept any request and change nothing. */
void setbuf(FILE *stream, char *buffer)
{
}

int setvbuf(FILE *stream, char *buffer, int mode, size_t size)
{
    return 0;
}
