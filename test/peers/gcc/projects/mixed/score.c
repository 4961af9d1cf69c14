#include "game.h"

int levels[3] = {5, 6, 7};
static int bonus = 100;

void add_points(int points) { score += points + bonus; }
