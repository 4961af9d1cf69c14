/* An older home of malloc and free. */
#include <alloc.h>
