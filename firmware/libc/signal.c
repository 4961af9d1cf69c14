/* Signals, which a program can only send to itself. */
#include <errno.h>
#include <flyback.h>
#include <signal.h>

static __signal_handler handlers[NSIG];

__signal_handler signal(int number, __signal_handler handler)
{
    if (number <= 0 || number >= NSIG) {
        errno = EINVAL;
        return SIG_ERR;
    }
    __signal_handler earlier = handlers[number];
    handlers[number] = handler;
    return earlier;
}

/* As in Turbo C and Windows, a handler serves once. */
int raise(int number)
{
    __signal_handler handler = signal(number, SIG_DFL);
    if (handler == SIG_ERR)
        return -1;
    if (handler == SIG_DFL)
        SYSTEM_ABORT = (unsigned)"the program raised a signal that it has no handler for";
    else if (handler == SIG_IGN)
        signal(number, SIG_IGN);
    else
        handler(number);
    return 0;
}
