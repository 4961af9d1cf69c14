/* C files and a C++ file, whose globals are made before this main. */
#include <stdio.h>
#include "game.h"

static int bonus = 1;

int main(void)
{
    struct point start = {1, 2}, end = moved(start, 2.5);
    add_points(bonus);
    printf("%s %d %d %d %d\n", player(), score, levels[1], end.x, end.y);
    return 0;
}
