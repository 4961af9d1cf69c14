/* Sharing files with other programs, of which there are none. */
#ifndef _SHARE_H
#define _SHARE_H

#include <io.h>

#define SH_COMPAT 0
#define SH_DENYRW 0x10
#define SH_DENYWR 0x20
#define SH_DENYRD 0x30
#define SH_DENYNO 0x40
#define SH_DENYNONE SH_DENYNO

#define sopen(name, flags, ...) open(name, flags)
#define _fsopen(name, mode, sharing) fopen(name, mode)

#endif
