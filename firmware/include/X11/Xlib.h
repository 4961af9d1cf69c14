/* Programs for libgraph call this first, to get round a fault of that library. */
#ifndef _X11_XLIB_H
#define _X11_XLIB_H

static inline int XInitThreads(void) { return 1; }

#endif
