/* Linked into a program whose text goes only to the console beside the tube. */
#include "../libc/console.h"

const struct text_screen *const __text_screen = 0;
