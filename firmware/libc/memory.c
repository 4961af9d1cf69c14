/* Blocks of bytes. The compiler also calls memcpy and memset, for structures and initialisers. */
#include <stdint.h>
#include <string.h>

#define WORD sizeof(unsigned)

/* Copies upwards, which memmove relies on. */
static void copy_up(unsigned char *to, const unsigned char *from, size_t size)
{
    if ((((uintptr_t)to | (uintptr_t)from) & (WORD - 1)) == 0)
        for (; size >= WORD; size -= WORD, to += WORD, from += WORD)
            *(unsigned *)to = *(const unsigned *)from;
    for (; size > 0; size--)
        *to++ = *from++;
}

void *memcpy(void *to, const void *from, size_t size)
{
    copy_up(to, from, size);
    return to;
}

void *memmove(void *to, const void *from, size_t size)
{
    unsigned char *target = to;
    const unsigned char *source = from;
    if (target <= source || target >= source + size)
        copy_up(target, source, size);
    else
        while (size-- > 0)
            target[size] = source[size];
    return to;
}

void *memset(void *to, int byte, size_t size)
{
    unsigned char *target = to;
    unsigned word = (unsigned char)byte * 0x01010101u;
    for (; size > 0 && ((uintptr_t)target & (WORD - 1)); size--)
        *target++ = byte;
    for (; size >= WORD; size -= WORD, target += WORD)
        *(unsigned *)target = word;
    for (; size > 0; size--)
        *target++ = byte;
    return to;
}

int memcmp(const void *a, const void *b, size_t size)
{
    const unsigned char *left = a, *right = b;
    for (; size > 0; size--, left++, right++)
        if (*left != *right)
            return *left - *right;
    return 0;
}

void *memchr(const void *block, int byte, size_t size)
{
    for (const unsigned char *at = block; size > 0; size--, at++)
        if (*at == (unsigned char)byte)
            return (void *)at;
    return NULL;
}
