/* The start and the end of a program. */
#include <flyback.h>
#include <stdlib.h>

#define MAX_EXIT_HANDLERS 32

int main(int argc, char **argv);

static void (*exit_handlers[MAX_EXIT_HANDLERS])(void);
static int exit_handler_count;

/* The processor starts here, with the stack pointer already set. */
void _start(void)
{
    static char name[] = "program";
    static char *argv[] = {name, NULL};
    exit(main(1, argv));
}

int atexit(void (*handler)(void))
{
    if (exit_handler_count == MAX_EXIT_HANDLERS)
        return -1;
    exit_handlers[exit_handler_count++] = handler;
    return 0;
}

void exit(int status)
{
    while (exit_handler_count > 0)
        exit_handlers[--exit_handler_count]();
    _Exit(status);
}

void _Exit(int status)
{
    for (;;)
        SYSTEM_EXIT = status;
}
