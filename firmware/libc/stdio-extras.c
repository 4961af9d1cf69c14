/* The less common parts of stdio.h, and what Turbo C and POSIX add to it. */
#include <stdlib.h>
#include <unistd.h>

#include "stream.h"

int fgetchar(void) { return getchar(); }
int fputchar(int c) { return putchar(c); }

int getw(FILE *stream)
{
    int word;
    return fread(&word, sizeof word, 1, stream) == 1 ? word : EOF;
}

int putw(int word, FILE *stream)
{
    return fwrite(&word, sizeof word, 1, stream) == 1 ? word : EOF;
}

int fgetpos(FILE *stream, fpos_t *position)
{
    *position = ftell(stream);
    return *position < 0 ? -1 : 0;
}

int fsetpos(FILE *stream, const fpos_t *position)
{
    return fseek(stream, *position, SEEK_SET);
}

char *tmpnam(char *buffer)
{
    static char own[L_tmpnam];
    static unsigned count;
    if (!buffer)
        buffer = own;
    do
        sprintf(buffer, "tmp%u.$$$", ++count);
    while (__file_size(buffer) >= 0);
    return buffer;
}

/* A file that is removed lasts as long as it is open. */
FILE *tmpfile(void)
{
    char name[L_tmpnam];
    FILE *stream = fopen(tmpnam(name), "w+");
    remove(name);
    return stream;
}

int getline(char **line, size_t *room, FILE *stream)
{
    size_t length = 0;
    for (int c = 0; c != '\n' && (c = getc(stream)) != EOF;) {
        if (!*line || length + 2 > *room) {
            char *larger = realloc(*line, 2 * length + 80);
            if (!larger)
                return -1;
            *line = larger;
            *room = 2 * length + 80;
        }
        (*line)[length++] = c;
        (*line)[length] = '\0';
    }
    return length > 0 ? length : -1;
}
