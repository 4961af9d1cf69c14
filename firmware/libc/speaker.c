/* The PC's speaker, which this machine lacks. */
#include <dos.h>
#include <flyback.h>
#include <mmsystem.h>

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

/* A null name asks for silence, which it has. */
int PlaySound(const void *name, void *module, unsigned long flags)
{
    if (name)
        sound(0);
    return TRUE;
}

int sndPlaySound(const void *name, unsigned flags) { return PlaySound(name, 0, flags); }

unsigned long mciSendString(const void *command, void *answer, unsigned size, void *window)
{
    sound(0);
    if (answer && size > 0)
        *(char *)answer = '\0';
    return 0;
}
