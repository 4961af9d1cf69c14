/* The sixteen colours of graphics.h and conio.h. A program's own macro of such a name is kept. */
#ifndef _COLORS_H
#define _COLORS_H

enum COLORS {
#ifndef BLACK
    BLACK = 0,
#endif
#ifndef BLUE
    BLUE = 1,
#endif
#ifndef GREEN
    GREEN = 2,
#endif
#ifndef CYAN
    CYAN = 3,
#endif
#ifndef RED
    RED = 4,
#endif
#ifndef MAGENTA
    MAGENTA = 5,
#endif
#ifndef BROWN
    BROWN = 6,
#endif
#ifndef LIGHTGRAY
    LIGHTGRAY = 7,
#endif
#ifndef DARKGRAY
    DARKGRAY = 8,
#endif
#ifndef LIGHTBLUE
    LIGHTBLUE = 9,
#endif
#ifndef LIGHTGREEN
    LIGHTGREEN = 10,
#endif
#ifndef LIGHTCYAN
    LIGHTCYAN = 11,
#endif
#ifndef LIGHTRED
    LIGHTRED = 12,
#endif
#ifndef LIGHTMAGENTA
    LIGHTMAGENTA = 13,
#endif
#ifndef YELLOW
    YELLOW = 14,
#endif
#ifndef WHITE
    WHITE = 15,
#endif
    BLINK = 128
};

#endif
