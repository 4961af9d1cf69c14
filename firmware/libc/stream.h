/* What lies behind FILE, and the keyboard routines that feed stdin. */
#ifndef STREAM_H
#define STREAM_H

#include <stdio.h>

struct __stream {
    const char *next; /* The text not yet read. It is always followed by a zero byte. */
    const char *end;
    int at_end;
    int failed;
    int (*put)(FILE *stream, int c); /* Null if it takes no output. Returns 0 on failure. */
    void (*close)(FILE *stream);     /* Null but for a file. */
    int is_write_only;
    const char *redirected_from; /* For stdin, the text of the file that has replaced the keyboard. */
};

/* The next character of a stream, or EOF, without taking it. On stdin it may wait for a line. */
int __peek(FILE *stream);

/* Whether `stream` takes output. If not, it is marked as failed. */
int __writable(FILE *stream);

/* The length of a file, or -1 if there is none, which draws no warning. */
long __file_size(const char *name);

/* The path of one of the files, or null past the last. Index 0 takes the list anew. Asking for a
   file's size has the host read it, so `size` may be null. */
const char *__file_at(int index, long *size);

/* Write a byte of the program's text, or of the echo of typing, and keep track of the cursor. */
void __console_put(int c);
void __console_echo(int c);

/* Of the key that types a character, on a US keyboard. */
int __scan_code_of(int c);

/* A newly typed key, or 0. It is left for getch, in place of any that was left before. */
int __notice_key(void);
#define SPECIAL_KEY 256 /* Added to the code that follows a 0. */

/* Lets the user type and correct a line. Returns its length, which is 0 at the end of input. */
int __edit_line(char *line, int capacity);

#endif
