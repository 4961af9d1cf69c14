/* The files of a folder, as in POSIX. */
#ifndef _DIRENT_H
#define _DIRENT_H

struct dirent { char d_name[260]; };
typedef struct __folder DIR;

DIR *opendir(const char *path);
struct dirent *readdir(DIR *folder);
void rewinddir(DIR *folder);
int closedir(DIR *folder);

#endif
