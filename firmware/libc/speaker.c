/* The PC's speaker, which this machine lacks. */
#include <dos.h>
#include <flyback.h>
#include <windows.h>

void sound(unsigned hertz)
{
    SYSTEM_WARN = (unsigned)"the program plays a sound, but this machine has no speaker";
}

void nosound(void) {}

BOOL Beep(DWORD hertz, DWORD milliseconds)
{
    sound(hertz);
    delay(milliseconds);
    return TRUE;
}
