/* libgraph's name for graphics.h. */
#include <graphics.h>
