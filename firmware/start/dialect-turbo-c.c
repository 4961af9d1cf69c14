/* Linked into a program that was written for Turbo C. */
#include "dialect.h"

const enum dialect __dialect = TURBO_C;
