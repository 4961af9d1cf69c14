#ifndef STROKE_H
#define STROKE_H

#include <display-file.h>
#include <flyback.h>
#include "../interpreter/interpreter.h"

/* SYSTEM_FEATURES, which never changes. */
extern unsigned features;

/* A pass opens with its first stroke. A refresh display's frame lasts until it is closed. */
extern int is_in_pass;

#endif
