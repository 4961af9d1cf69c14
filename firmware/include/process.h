/* Ending this program. There are no others to start, and a program that tries is told so. */
#ifndef _PROCESS_H
#define _PROCESS_H

#include <stdint.h>
#include <stdlib.h>
#include <unistd.h>

#define P_WAIT 0
#define P_NOWAIT 1
#define P_OVERLAY 2

#define _getpid getpid

/* Microsoft's threads. windows.h has more. */
uintptr_t _beginthread(void (*run)(void *task), unsigned stack_size, void *task);
uintptr_t _beginthreadex(void *security, unsigned stack_size, unsigned (*run)(void *task), void *task,
                         unsigned flags, unsigned *id);
void _endthread(void);
void _endthreadex(unsigned code);

int spawnl(int mode, const char *path, const char *first, ...);
int spawnv(int mode, const char *path, char *const *arguments);
int execl(const char *path, const char *first, ...);
int execv(const char *path, char *const *arguments);

#endif
