/* Ending this program. There are no others to start, and a program that tries is told so. */
#ifndef _PROCESS_H
#define _PROCESS_H

#include <stdlib.h>
#include <unistd.h>

#define P_WAIT 0
#define P_NOWAIT 1
#define P_OVERLAY 2

#define _getpid getpid
int spawnl(int mode, const char *path, const char *first, ...);
int spawnv(int mode, const char *path, char *const *arguments);
int execl(const char *path, const char *first, ...);
int execv(const char *path, char *const *arguments);

#endif
