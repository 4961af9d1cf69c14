/* Which graphics.h the program was written for. One of the dialect-NAME.c files is linked to say. */
#ifndef DIALECT_H
#define DIALECT_H

enum dialect { TURBO_C, WINBGIM, UNKNOWN_DIALECT };
extern const enum dialect __dialect;

#endif
