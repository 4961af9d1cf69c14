#include <search.h>
#include <stdio.h>

static int differ(const void *a, const void *b) { return *(const int *)a != *(const int *)b; }

int main(void)
{
    int items[8] = {5, 3, 9}, keys[] = {9, 4, 4, 5};
    size_t count = 3;
    for (int i = 0; i < 4; i++) {
        int was_there = lfind(&keys[i], items, &count, sizeof(int), differ) != NULL;
        int *place = lsearch(&keys[i], items, &count, sizeof(int), differ);
        printf("%d %d %d\n", was_there, (int)(place - items), (int)count);
    }
    return 0;
}
