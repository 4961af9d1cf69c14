/*
 * malloc and its family. Blocks lie end to end from __heap_start up to `top`, and each knows its
 * own size and that of the block below, so that a freed block can merge with both neighbours. Free
 * blocks are kept in one list for each power of two of size.
 */
#include <alloc.h>
#include <errno.h>
#include <flyback.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#define HEAP_LIMIT 0x01800000u /* The stack may come down to here. */
#define ALIGNMENT 8
#define IN_USE 1u /* Kept in the lowest bit of a size. */
#define LIST_COUNT 25

struct block {
    size_t size_below;
    size_t size; /* With the header. */
    struct block *next, *previous; /* Only while free: otherwise the caller's bytes start here. */
};

#define HEADER offsetof(struct block, next)

extern char __heap_start[];

static struct block *bottom;
static struct block *top; /* A header of size 0, where the untouched memory begins. */
static struct block *free_lists[LIST_COUNT];

static size_t size_of(struct block *block)
{
    return block->size & ~IN_USE;
}

static struct block *above(struct block *block)
{
    return (struct block *)((char *)block + size_of(block));
}

static void resize(struct block *block, size_t size, unsigned in_use)
{
    block->size = size | in_use;
    above(block)->size_below = size;
}

static int list_for(size_t size)
{
    int list = 0;
    while (size >>= 1)
        list++;
    return list;
}

static void enlist(struct block *block)
{
    struct block **first = &free_lists[list_for(block->size)];
    block->previous = NULL;
    block->next = *first;
    if (*first)
        (*first)->previous = block;
    *first = block;
}

static void delist(struct block *block)
{
    if (block->previous)
        block->previous->next = block->next;
    else
        free_lists[list_for(block->size)] = block->next;
    if (block->next)
        block->next->previous = block->previous;
}

static void release(struct block *block)
{
    struct block *upper = above(block);
    struct block *lower = (struct block *)((char *)block - block->size_below);
    size_t size = block->size = size_of(block);
    if (block != bottom && !(lower->size & IN_USE)) {
        delist(lower);
        size += lower->size;
        block = lower;
    }
    if (upper == top) {
        top = block;
        top->size = 0;
        return;
    }
    if (!(upper->size & IN_USE)) {
        delist(upper);
        size += upper->size;
    }
    resize(block, size, 0);
    enlist(block);
}

/* Marks `block` as in use, and gives back whatever it has beyond `size`. */
static void *hand_out(struct block *block, size_t size)
{
    size_t spare = size_of(block) - size;
    block->size |= IN_USE;
    if (spare >= sizeof(struct block)) {
        resize(block, size, IN_USE);
        resize(above(block), spare, IN_USE);
        release(above(block));
    }
    return (char *)block + HEADER;
}

/* Moves `top` up so that `block`, which is the last one or `top` itself, has the given size. */
static int extend(struct block *block, size_t size)
{
    if ((uintptr_t)block + size + HEADER > HEAP_LIMIT)
        return 0;
    resize(block, size, IN_USE);
    top = above(block);
    top->size = 0;
    return 1;
}

static size_t block_size_for(size_t bytes)
{
    if (bytes > HEAP_LIMIT)
        return HEAP_LIMIT; /* Too much in any case, and the sum below could overflow. */
    size_t size = (bytes + HEADER + ALIGNMENT - 1) & -ALIGNMENT;
    return size < sizeof(struct block) ? sizeof(struct block) : size;
}

static struct block *block_of(void *memory)
{
    struct block *block = (struct block *)((char *)memory - HEADER);
    int inside = block >= bottom && block < top && (uintptr_t)block % ALIGNMENT == 0;
    if (!inside || block->size % ALIGNMENT != IN_USE || size_of(block) < sizeof(struct block) ||
        size_of(block) > (uintptr_t)top - (uintptr_t)block ||
        above(block)->size_below != size_of(block))
        SYSTEM_ABORT = (unsigned)"free or realloc of memory that is not from malloc, "
                                 "is already free, or was written past its end";
    return block;
}

void *malloc(size_t bytes)
{
    size_t size = block_size_for(bytes);
    if (!bottom)
        bottom = top = (struct block *)(((uintptr_t)__heap_start + ALIGNMENT - 1) & -ALIGNMENT);
    for (int list = list_for(size); list < LIST_COUNT; list++)
        for (struct block *block = free_lists[list]; block; block = block->next)
            if (block->size >= size) {
                delist(block);
                return hand_out(block, size);
            }
    struct block *block = top;
    if (extend(block, size))
        return hand_out(block, size);
    errno = ENOMEM;
    return NULL;
}

void *calloc(size_t count, size_t size)
{
    size_t bytes = size != 0 && count > SIZE_MAX / size ? SIZE_MAX : count * size;
    void *memory = malloc(bytes);
    return memory ? memset(memory, 0, bytes) : NULL;
}

void *realloc(void *memory, size_t bytes)
{
    if (!memory)
        return malloc(bytes);
    struct block *block = block_of(memory);
    size_t size = block_size_for(bytes);
    if (size <= size_of(block) || (above(block) == top && extend(block, size)))
        return hand_out(block, size);
    void *moved = malloc(bytes);
    if (moved) {
        memcpy(moved, memory, size_of(block) - HEADER);
        release(block);
    }
    return moved;
}

void free(void *memory)
{
    if (memory)
        release(block_of(memory));
}

/* As in Turbo C, only what lies above the highest block counts. */
unsigned long coreleft(void)
{
    return HEAP_LIMIT - (top ? (uintptr_t)top : (uintptr_t)__heap_start);
}
