/* Looking among the files. Only files have names here: a folder is the part of a path before a slash. */
#include <ctype.h>
#include <dir.h>
#include <dirent.h>
#include <errno.h>
#include <io.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "stream.h"

#define DRIVE_C 2

struct __folder {
    struct __search search;
    struct dirent entry;
};

static int is_slash(char c) { return c == '/' || c == '\\'; }

/* `*` and `?` stay within one part of a path. As in DOS, case is ignored and `*.*` needs no dot. */
static int matches(const char *pattern, const char *path)
{
    if (*pattern == '*')
        return matches(pattern + 1, path) || (*path && *path != '/' && matches(pattern, path + 1));
    if (*path == '\0')
        return *pattern == '\0' || strcmp(pattern, ".*") == 0;
    int agrees = *path == '/' ? is_slash(*pattern) : *pattern == '?' || tolower(*pattern) == tolower(*path);
    return agrees && matches(pattern + 1, path + 1);
}

static const char *from_here(const char *path)
{
    while (path[0] == '.' && (is_slash(path[1]) || path[1] == '\0'))
        path += path[1] ? 2 : 1;
    return path;
}

static void begin(struct __search *search, const char *pattern)
{
    search->next = 0;
    snprintf(search->pattern, sizeof search->pattern, "%s", from_here(pattern));
}

/* Copies the next name that matches, without its folder, and gives 0; or gives -1 at the end. */
static int find_next(struct __search *search, char *name, long *size)
{
    for (const char *path; (path = __file_at(search->next, NULL)) != NULL;) {
        search->next++;
        if (!matches(search->pattern, path))
            continue;
        const char *slash = strrchr(path, '/');
        snprintf(name, MAXPATH, "%s", slash ? slash + 1 : path);
        if (size)
            __file_at(search->next - 1, size);
        return 0;
    }
    errno = ENOENT;
    return -1;
}

int findfirst(const char *pattern, struct ffblk *found, int attributes)
{
    *found = (struct ffblk){.ff_attrib = FA_ARCH};
    begin(&found->__search, pattern);
    return findnext(found);
}

int findnext(struct ffblk *found)
{
    return find_next(&found->__search, found->ff_name, &found->ff_fsize);
}

long _findfirst(const char *pattern, struct _finddata_t *found)
{
    struct __search *search = malloc(sizeof *search);
    if (search)
        begin(search, pattern);
    if (search && _findnext((long)search, found) == 0)
        return (long)search;
    free(search);
    return -1;
}

int _findnext(long search, struct _finddata_t *found)
{
    found->attrib = _A_ARCH;
    return find_next((struct __search *)search, found->name, (long *)&found->size);
}

int _findclose(long search)
{
    if (search == -1)
        return -1;
    free((void *)search);
    return 0;
}

/* The length of a folder's path without any slash at its end. */
static int length_of(const char *folder)
{
    int length = strlen(folder);
    return length - (length > 0 && is_slash(folder[length - 1]));
}

static int is_folder(const char *written)
{
    char folder[MAXPATH], start[MAXPATH];
    written = from_here(written);
    int length = snprintf(folder, sizeof folder, "%.*s/", length_of(written), written);
    const char *path;
    for (int i = 0; length > 1 && (path = __file_at(i, NULL)) != NULL; i++) {
        snprintf(start, sizeof start, "%.*s", length, path);
        if (matches(folder, start))
            return 1;
    }
    return *written == '\0';
}

DIR *opendir(const char *path)
{
    DIR *folder = is_folder(path) ? malloc(sizeof *folder) : NULL;
    if (!folder) {
        errno = ENOENT;
        return NULL;
    }
    char pattern[MAXPATH];
    snprintf(pattern, sizeof pattern, "%.*s/*", length_of(path), path);
    begin(&folder->search, pattern);
    return folder;
}

struct dirent *readdir(DIR *folder)
{
    return find_next(&folder->search, folder->entry.d_name, NULL) == 0 ? &folder->entry : NULL;
}

void rewinddir(DIR *folder) { folder->search.next = 0; }

int closedir(DIR *folder)
{
    free(folder);
    return 0;
}

int stat(const char *path, struct stat *status)
{
    long size = __file_size(path);
    if (size < 0 && !is_folder(path)) {
        errno = ENOENT;
        return -1;
    }
    *status = (struct stat){(size < 0 ? S_IFDIR : S_IFREG) | S_IREAD | S_IWRITE, size < 0 ? 0 : size};
    return 0;
}

/* Every file may be read and written. */
int access(const char *path, int mode)
{
    struct stat status;
    return stat(path, &status);
}

int chmod(const char *name, int mode) { return access(name, F_OK); }

/* A file can be written in any folder, so there is nothing to make or to remove. */
int mkdir(const char *path, ...)
{
    if (access(path, F_OK) != 0)
        return 0;
    errno = EEXIST;
    return -1;
}

int rmdir(const char *path)
{
    if (!is_folder(path))
        return 0;
    errno = ENOTEMPTY;
    return -1;
}

char *getcwd(char *buffer, int size)
{
    if (!buffer)
        return strdup(".");
    return size >= sizeof "." ? strcpy(buffer, ".") : NULL;
}

int getdisk(void) { return DRIVE_C; }
