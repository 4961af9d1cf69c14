/* WinBGIm's other name for graphics.h. */
#include <graphics.h>
