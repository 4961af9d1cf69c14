/* One of the pieces from which Turbo C's own headers are made. */
#include <stddef.h>
