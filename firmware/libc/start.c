/* The start and the end of a program. */
#include <flyback.h>
#include <stdlib.h>

#define MAX_EXIT_HANDLERS 32
#define ROOM_ABOVE_MAIN 65536

int main(int argc, char **argv, char **environment);

/* From the linker: for each C++ file with globals, the routine that makes them. */
extern void (*const __initialisers[])(void);

static void (*exit_handlers[MAX_EXIT_HANDLERS])(void);
static int exit_handler_count;

/* On other systems much lies above main, so a program that overruns one of its arrays gets away
   with it. Here the end of memory would be next. */
void __start_main(int argc, char **argv)
{
    static char *environment[] = {NULL};
    volatile char room[ROOM_ABOVE_MAIN];
    room[0] = 0;
    for (int i = 0; __initialisers[i]; i++)
        __initialisers[i]();
    exit(main(argc, argv, environment));
}

/* The processor starts here, with the stack pointer already set. A program that is given arguments
   is linked with another _start. */
void _start(void)
{
    static char name[] = "program";
    static char *argv[] = {name, NULL};
    __start_main(1, argv);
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
