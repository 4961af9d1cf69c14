/* What kind of thing a path names, and its size. */
#ifndef _SYS_STAT_H
#define _SYS_STAT_H

#include <direct.h>
#include <sys/types.h>

#define S_IFMT 0170000
#define S_IFDIR 0040000
#define S_IFREG 0100000
#define S_ISDIR(mode) (((mode) & S_IFMT) == S_IFDIR)
#define S_ISREG(mode) (((mode) & S_IFMT) == S_IFREG)

#define S_IREAD 0400
#define S_IWRITE 0200
#define S_IEXEC 0100
#define S_IRUSR S_IREAD
#define S_IWUSR S_IWRITE
#define S_IXUSR S_IEXEC
#define S_IRWXU 0700
#define S_IRWXG 0070
#define S_IRWXO 0007
#define S_IRGRP 0040
#define S_IROTH 0004

/* Files have no dates, so the times are 0. */
struct stat { mode_t st_mode; off_t st_size; time_t st_atime, st_mtime, st_ctime; };

int stat(const char *path, struct stat *status);
int fstat(int handle, struct stat *status);
#define _stat stat

#endif
