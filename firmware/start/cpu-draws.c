/* Linked into a program on a machine without a display processor: the CPU runs the same routines. */
#include "../interpreter/interpreter.h"

void display_serve(void)
{
    run_display_file();
}
