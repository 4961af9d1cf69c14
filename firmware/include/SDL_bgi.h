/* SDL_bgi's name for graphics.h. */
#include <graphics.h>
