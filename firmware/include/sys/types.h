/* The types of POSIX's functions. */
#ifndef _SYS_TYPES_H
#define _SYS_TYPES_H

#include <time.h>

typedef int ssize_t, pid_t;
typedef long off_t;
typedef unsigned mode_t, useconds_t;
typedef unsigned char u_char;
typedef unsigned short u_short, ushort;
typedef unsigned u_int, uint;
typedef unsigned long u_long, ulong;

#endif
