/* An older home of malloc and free. */
#include <stdlib.h>
