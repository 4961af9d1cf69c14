/* Linked into a program that shows no clear sign of either dialect. */
#include "dialect.h"

const enum dialect __dialect = UNKNOWN_DIALECT;
