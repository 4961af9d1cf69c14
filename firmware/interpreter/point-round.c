/* A point goes to the nearest pixel, floor(x + 0.5): pixels have their centres at whole numbers. */
#include "interpreter.h"

int point_round(double x)
{
    return round_down(x + 0.5);
}
