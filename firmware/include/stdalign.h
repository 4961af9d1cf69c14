/* Alignment. The compiler itself knows alignas and alignof. */
#ifndef _STDALIGN_H
#define _STDALIGN_H

#define __alignas_is_defined 1
#define __alignof_is_defined 1

#endif
