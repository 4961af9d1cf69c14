/* Windows' sound and timer. The machine has no speaker, so a sound is silent and takes no time. */
#ifndef _MMSYSTEM_H
#define _MMSYSTEM_H

#include <tchar.h>
#include <windows.h>

#define SND_SYNC 0
#define SND_ASYNC 0x1
#define SND_NODEFAULT 0x2
#define SND_MEMORY 0x4
#define SND_LOOP 0x8
#define SND_NOSTOP 0x10
#define SND_PURGE 0x40
#define SND_APPLICATION 0x80
#define SND_NOWAIT 0x2000
#define SND_ALIAS 0x10000
#define SND_FILENAME 0x20000
#define SND_RESOURCE 0x40004

/* The names may be narrow or wide, as they are never read. */
int PlaySound(const void *name, void *module, unsigned long flags);
int sndPlaySound(const void *name, unsigned flags);
unsigned long mciSendString(const void *command, void *answer, unsigned size, void *window);
#define PlaySoundA PlaySound
#define PlaySoundW PlaySound
#define sndPlaySoundA sndPlaySound
#define mciSendStringA mciSendString
#define mciSendStringW mciSendString

unsigned long timeGetTime(void);
unsigned timeBeginPeriod(unsigned milliseconds);
unsigned timeEndPeriod(unsigned milliseconds);

#endif
