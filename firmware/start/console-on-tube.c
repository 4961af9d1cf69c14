/* Linked into a program that is run as Turbo C's outright: as on DOS, its text is on the tube too. */
#include "../graphics/text-screen.h"

const struct text_screen *const __text_screen = &__dos_screen;
