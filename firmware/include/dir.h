/* Folders, as in Turbo C. A program stays in its own, and a folder exists if a file is in it. */
#ifndef _DIR_H
#define _DIR_H

#include <direct.h>
#include <dos.h>

#define MAXPATH 260
#define MAXDRIVE 3
#define MAXDIR 256
#define MAXFILE 256
#define MAXEXT 256

struct ffblk {
    struct __search __search;
    char ff_attrib;
    unsigned ff_ftime, ff_fdate;
    long ff_fsize;
    char ff_name[MAXPATH];
};

int findfirst(const char *pattern, struct ffblk *found, int attributes);
int findnext(struct ffblk *found);
int getdisk(void);
int setdisk(int drive);

#endif
