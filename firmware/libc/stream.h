/* What lies behind FILE, and the keyboard routines that feed stdin. */
#ifndef STREAM_H
#define STREAM_H

#include <stdio.h>

struct __stream {
    const char *next; /* The text not yet read. It is always followed by a zero byte. */
    const char *end;
    int at_end;
    int failed;
};

/* The next character of a stream, or EOF, without taking it. On stdin it may wait for a line. */
int __peek(FILE *stream);

/* Whether `stream` takes output. If not, it is marked as failed. */
int __writable(FILE *stream);

/* Lets the user type and correct a line. Returns its length, which is 0 at the end of input. */
int __edit_line(char *line, int capacity);

#endif
