/* Waiting for the picture. drawing.h says why. */
#include <stddef.h>

#include "drawing.h"
#include "threads.h"

void (*__drawing_finisher)(void);
void (*__let_others_run)(unsigned long long until);

void __finish_drawing(void)
{
    void (*finish)(void) = __drawing_finisher;
    __drawing_finisher = NULL;
    if (finish)
        finish();
    if (__let_others_run)
        __let_others_run(0);
}
