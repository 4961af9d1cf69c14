#include <cstdio>
#include <string>
#include "game.h"

struct Player {
    std::string name = std::string("player ") + std::to_string(levels[2]);
    Player() { add_points(10); }
    ~Player() { printf("%s leaves with %d\n", name.c_str(), score); }
} one;

const char *player() { return one.name.c_str(); }
point moved(point from, double by) { return {int(from.x * by), int(from.y * by)}; }
