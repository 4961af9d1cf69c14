/* Waiting for the picture. drawing.h says why. */
#include <stddef.h>

#include "drawing.h"

void (*__drawing_finisher)(void);

void __finish_drawing(void)
{
    void (*finish)(void) = __drawing_finisher;
    __drawing_finisher = NULL;
    if (finish)
        finish();
}
