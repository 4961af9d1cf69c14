/* Turbo C's home of malloc and free. There is one heap, and every pointer reaches all of it. */
#ifndef _ALLOC_H
#define _ALLOC_H

#include <stdlib.h>

#define farmalloc malloc
#define farcalloc calloc
#define farrealloc realloc
#define farfree free

unsigned long coreleft(void);
#define farcoreleft coreleft

#endif
