/* Searching an array that is not sorted. */
#ifndef _SEARCH_H
#define _SEARCH_H

#include <stdlib.h>

void *lfind(const void *key, const void *items, size_t *count, size_t size,
            int (*compare)(const void *, const void *));

/* As lfind, but a key that is missing is added at the end. */
void *lsearch(const void *key, void *items, size_t *count, size_t size,
              int (*compare)(const void *, const void *));

#endif
