/* The PC's BIOS, as in Turbo C. Only the keyboard and the clock are here. */
#ifndef _BIOS_H
#define _BIOS_H

#include <dos.h>

#define _KEYBRD_READ 0
#define _KEYBRD_READY 1
#define _KEYBRD_SHIFTSTATUS 2

/* A key is its scan code times 256 plus its character. */
int bioskey(int command);
#define _bios_keybrd bioskey
long biostime(int command, long ticks);

/* This machine lacks these, and says so if a program needs one. */
int biosdisk(int command, int drive, int head, int track, int sector, int count, void *buffer);
int bioscom(int command, char byte, int port);
int biosprint(int command, int byte, int port);
int biosequip(void);
int biosmemory(void);

#endif
