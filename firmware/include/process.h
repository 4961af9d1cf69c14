/* Where Turbo C also declares exit, abort and system. */
#include <stdlib.h>
