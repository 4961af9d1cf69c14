/* A point goes to the pixel that it lies in, floor(x): pixels have their corners at whole numbers. */
#include "interpreter.h"

int point_floor(double x)
{
    return round_down(x);
}
