/* search.h */
#include <search.h>
#include <string.h>

void *lfind(const void *key, const void *items, size_t *count, size_t size,
            int (*compare)(const void *, const void *))
{
    for (size_t i = 0; i < *count; i++)
        if (compare(key, (char *)items + i * size) == 0)
            return (char *)items + i * size;
    return NULL;
}

void *lsearch(const void *key, void *items, size_t *count, size_t size,
              int (*compare)(const void *, const void *))
{
    void *found = lfind(key, items, count, size, compare);
    return found ? found : memcpy((char *)items + (*count)++ * size, key, size);
}
