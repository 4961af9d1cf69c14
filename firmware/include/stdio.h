/* Text to the console and from the keyboard. Files last as long as the run, in memory. */
#ifndef _STDIO_H
#define _STDIO_H

#include <stddef.h>

#define EOF (-1)
#define BUFSIZ 1024
#define FILENAME_MAX 260
#define FOPEN_MAX 64
#define L_tmpnam 20
#define _IOFBF 0
#define _IOLBF 1
#define _IONBF 2
#define SEEK_SET 0
#define SEEK_CUR 1
#define SEEK_END 2

typedef struct __stream FILE;
typedef long fpos_t;

extern struct __stream __stdin, __stdout, __stderr;
#define stdin (&__stdin)
#define stdout (&__stdout)
#define stderr (&__stderr)

int printf(const char *format, ...);
int fprintf(FILE *stream, const char *format, ...);
int sprintf(char *buffer, const char *format, ...);
int snprintf(char *buffer, size_t size, const char *format, ...);
int vprintf(const char *format, __builtin_va_list arguments);
int vfprintf(FILE *stream, const char *format, __builtin_va_list arguments);
int vsprintf(char *buffer, const char *format, __builtin_va_list arguments);
int vsnprintf(char *buffer, size_t size, const char *format, __builtin_va_list arguments);

int scanf(const char *format, ...);
int fscanf(FILE *stream, const char *format, ...);
int sscanf(const char *text, const char *format, ...);
int vscanf(const char *format, __builtin_va_list arguments);
int vfscanf(FILE *stream, const char *format, __builtin_va_list arguments);
int vsscanf(const char *text, const char *format, __builtin_va_list arguments);

int putchar(int c);
int putc(int c, FILE *stream);
int fputc(int c, FILE *stream);
int puts(const char *text);
int fputs(const char *text, FILE *stream);
size_t fwrite(const void *items, size_t size, size_t count, FILE *stream);
void perror(const char *prefix);

int getchar(void);
int getc(FILE *stream);
int fgetc(FILE *stream);
int ungetc(int c, FILE *stream);
char *gets(char *buffer);
char *fgets(char *buffer, int size, FILE *stream);
size_t fread(void *items, size_t size, size_t count, FILE *stream);

FILE *fopen(const char *name, const char *mode);
FILE *freopen(const char *name, const char *mode, FILE *stream);
int fclose(FILE *stream);
int fseek(FILE *stream, long offset, int origin);
long ftell(FILE *stream);
void rewind(FILE *stream);
int fgetpos(FILE *stream, fpos_t *position);
int fsetpos(FILE *stream, const fpos_t *position);
FILE *tmpfile(void);
char *tmpnam(char *buffer);
int remove(const char *name);
int rename(const char *name, const char *new_name);
int flushall(void);
int fflush(FILE *stream);
int feof(FILE *stream);
int ferror(FILE *stream);
void clearerr(FILE *stream);
void setbuf(FILE *stream, char *buffer);
int setvbuf(FILE *stream, char *buffer, int mode, size_t size);

/* From Turbo C, POSIX and Windows. */
int fgetchar(void);
int fputchar(int c);
int getw(FILE *stream);
int putw(int word, FILE *stream);
int fileno(FILE *stream);
FILE *fdopen(int handle, const char *mode);
#ifndef __cplusplus
int getline(char **line, size_t *room, FILE *stream);
#endif
#define _fileno fileno
#define _flushall flushall
#define _snprintf snprintf
#define _vsnprintf vsnprintf

/* Microsoft's forms. Those of scanf take a size after the target of each %s, %c and %[. */
#define printf_s printf
#define fprintf_s fprintf
#define vsnprintf_s _vsnprintf_s
int sprintf_s(char *buffer, size_t size, const char *format, ...);
int vsprintf_s(char *buffer, size_t size, const char *format, __builtin_va_list arguments);
int _snprintf_s(char *buffer, size_t size, size_t limit, const char *format, ...);
int _vsnprintf_s(char *buffer, size_t size, size_t limit, const char *format, __builtin_va_list arguments);
int scanf_s(const char *format, ...);
int fscanf_s(FILE *stream, const char *format, ...);
int sscanf_s(const char *text, const char *format, ...);
char *gets_s(char *buffer, size_t size);
size_t fread_s(void *items, size_t room, size_t size, size_t count, FILE *stream);
errno_t fopen_s(FILE **stream, const char *name, const char *mode);
errno_t freopen_s(FILE **reopened, const char *name, const char *mode, FILE *stream);

#ifdef __cplusplus
/* In C++, the size of an array may be left out. */
inline int sprintf_s(char *buffer, const char *format, ...)
{
    __builtin_va_list arguments;
    __builtin_va_start(arguments, format);
    return vsprintf(buffer, format, arguments);
}
template <class Array> int vsprintf_s(Array &buffer, const char *format, __builtin_va_list arguments)
{
    return vsprintf_s(buffer, sizeof buffer, format, arguments);
}
template <class Array> int _snprintf_s(Array &buffer, size_t limit, const char *format, ...)
{
    __builtin_va_list arguments;
    __builtin_va_start(arguments, format);
    return _vsnprintf_s(buffer, sizeof buffer, limit, format, arguments);
}
template <class Array> char *gets_s(Array &buffer) { return gets_s(buffer, sizeof buffer); }
#endif

#endif
