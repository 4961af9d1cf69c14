/* Linked into a program that was written for WinBGIm. */
#include "dialect.h"

const enum dialect __dialect = WINBGIM;
