/* The CPU's program when a display file comes by itself to a machine without a display processor. */
#include "../interpreter/interpreter.h"

int main(void)
{
    run_display_file();
    return 0;
}
