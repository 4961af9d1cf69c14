/* An older home of memcpy and memset. */
#include <string.h>
