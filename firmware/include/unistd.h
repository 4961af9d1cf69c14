/* The pauses of POSIX, and its files by number. */
#ifndef _UNISTD_H
#define _UNISTD_H

#include <stddef.h>

#define STDIN_FILENO 0
#define STDOUT_FILENO 1
#define STDERR_FILENO 2
#define F_OK 0
#define X_OK 1
#define W_OK 2
#define R_OK 4

void sleep(unsigned seconds);
int usleep(unsigned microseconds);

int read(int handle, void *buffer, size_t size);
int write(int handle, const void *buffer, size_t size);
long lseek(int handle, long offset, int origin);
int close(int handle);
int access(const char *path, int mode);
int unlink(const char *name);
int isatty(int handle);
char *getcwd(char *buffer, int size);
int getpid(void);

#endif
