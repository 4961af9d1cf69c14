/* The POSIX home of strcasecmp. */
#include <string.h>
