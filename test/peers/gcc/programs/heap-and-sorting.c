/* The heap under random traffic, a tree built on it, qsort, bsearch and atexit. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define SLOTS 64

struct tree { int key; struct tree *children[2]; };
struct record { char name[5]; };

static unsigned state = 1;
static unsigned below(unsigned limit) { return ((state = state * 69069 + 5) >> 12) % limit; }

static int damaged_bytes(void)
{
    unsigned char *blocks[SLOTS] = {0};
    int sizes[SLOTS] = {0}, damaged = 0;
    for (int turn = 0; turn < 3000; turn++) {
        int slot = below(SLOTS), size = 1 + below(turn % 9 ? 40 : 900);
        if (below(2)) {
            free(blocks[slot]);
            blocks[slot] = calloc(size, 1);
            damaged += blocks[slot][size - 1] != 0;
        } else {
            blocks[slot] = realloc(blocks[slot], size);
            for (int i = 0; i < size && i < sizes[slot]; i++)
                damaged += blocks[slot][i] != slot;
        }
        damaged += (size_t)blocks[slot] % 8;
        memset(blocks[slot], slot, sizes[slot] = size);
    }
    return damaged;
}

static void insert(struct tree **at, int key)
{
    while (*at)
        at = &(*at)->children[key > (*at)->key];
    *(*at = malloc(sizeof **at)) = (struct tree){key};
}

static void print_and_free(struct tree *tree)
{
    if (!tree)
        return;
    print_and_free(tree->children[0]);
    printf("%d ", tree->key);
    print_and_free(tree->children[1]);
    free(tree);
}

static int by_name(const void *a, const void *b) { return strcmp(a, b); }
static void first_registered(void) { puts("runs last"); }
static void last_registered(void) { puts("runs first"); }

int main(void)
{
    atexit(first_registered), atexit(last_registered);
    printf("%d\n", damaged_bytes());
    struct tree *root = NULL;
    for (int i = 0; i < 50; i++)
        insert(&root, below(1000));
    print_and_free(root);

    for (int count = 0; count < 40; count += 1 + count / 2) {
        struct record records[40];
        for (int i = 0; i < count; i++)
            sprintf(records[i].name, "%02x", below(30));
        qsort(records, count, sizeof *records, by_name);
        for (int i = 0; i < count; i++)
            printf("%s ", records[i].name);
        printf("%d\n", bsearch("0a", records, count, sizeof *records, by_name) != NULL);
    }
    printf("%d %d %lld %d\n", div(-7, 2).quot, div(-7, 2).rem, lldiv(1LL << 40, -7).rem, abs(-3));
    exit(7);
}
