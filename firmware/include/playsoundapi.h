/* A part of mmsystem.h. */
#include <mmsystem.h>
