/* Files by number, as in Turbo C and Windows. */
#ifndef _IO_H
#define _IO_H

#include <direct.h>
#include <fcntl.h>
#include <unistd.h>

long tell(int handle);
long filelength(int handle);
int eof(int handle);
int setmode(int handle, int mode);
int chmod(const char *name, int mode);

#define _A_NORMAL 0
#define _A_SUBDIR 0x10
#define _A_ARCH 0x20
struct _finddata_t { unsigned attrib; unsigned long size; char name[260]; };
long _findfirst(const char *pattern, struct _finddata_t *found);
int _findnext(long search, struct _finddata_t *found);
int _findclose(long search);

#define _open open
#define _creat creat
#define _close close
#define _read read
#define _write write
#define _lseek lseek
#define _tell tell
#define _filelength filelength
#define _eof eof
#define _access access
#define _setmode setmode
#define _isatty isatty

#endif
