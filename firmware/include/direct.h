/* Folders, as in Windows. A program stays in its own, and a folder exists if a file is in it. */
#ifndef _DIRECT_H
#define _DIRECT_H

/* How far a search among the files has come. */
struct __search { int next; char pattern[260]; };

char *getcwd(char *buffer, int size);
int mkdir(const char *path, ...);
int rmdir(const char *path);
int chdir(const char *path);
#define _getcwd getcwd
#define _mkdir mkdir
#define _rmdir rmdir
#define _chdir chdir

#endif
