/* What the keyboard's port shares with its interrupt. */
#ifndef PORTS_H
#define PORTS_H

/* Puts the next press or release on the port. Returns 0 if there is none. */
int __take_scan_code(void);

/* While this is set, reading the port leaves it as it is. */
extern int __keyboard_has_handler;

#endif
