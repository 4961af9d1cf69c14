/* The two ports of a PC that games read: the keyboard's, and the status of the VGA. */
#include <ctype.h>
#include <dos.h>
#include <flyback.h>
#include <windows.h>

#include "drawing.h"
#include "ports.h"
#include "stream.h"

#define KEYBOARD_PORT 0x60
#define VGA_STATUS_PORT 0x3da

/* The bits of VIDEO_STATUS. */
#define BLANKS 0x03
#define VERTICAL_SYNC 0x08

/* And those of the ports. */
#define RELEASED 0x80
#define DISPLAY_DISABLED 0x01
#define VERTICAL_RETRACE 0x08

/* Of a key that Windows numbers so, or 0 if a PC's keyboard has no such key. */
static int scan_code_of_key(int key)
{
    static const unsigned char codes[][2] = {
        {VK_CONTROL, 29}, {VK_SHIFT, 42}, {VK_MENU, 56}, {VK_F11, 87}, {VK_F12, 88},
        {VK_HOME, 71}, {VK_UP, 72}, {VK_PRIOR, 73}, {VK_LEFT, 75}, {VK_RIGHT, 77},
        {VK_END, 79}, {VK_DOWN, 80}, {VK_NEXT, 81}, {VK_INSERT, 82}, {VK_DELETE, 83},
        /* ; = , - . / ` and [ \ ] ' */
        {186, 39}, {187, 13}, {188, 51}, {189, 12}, {190, 52}, {191, 53}, {192, 41},
        {219, 26}, {220, 43}, {221, 27}, {222, 40},
    };
    for (int i = 0; i < sizeof codes / sizeof *codes; i++)
        if (codes[i][0] == key)
            return codes[i][1];
    if (key >= VK_F1 && key <= VK_F10)
        return 59 + key - VK_F1;
    int is_character = key == VK_BACK || key == VK_TAB || key == VK_RETURN || key == VK_ESCAPE
                    || key == VK_SPACE || isdigit(key) || isupper(key);
    return is_character ? __scan_code_of(tolower(key)) : 0;
}

static int latest_code;
int __keyboard_has_handler;

int __take_scan_code(void)
{
    for (unsigned change; (change = KEY_CHANGE) != 0;) {
        int code = scan_code_of_key(change & 255);
        if (code)
            return latest_code = change & KEY_WENT_DOWN ? code : code | RELEASED;
    }
    return 0;
}

/* The port holds the latest press or release. Unless a handler is called for each, one is taken at
   each read, so that a slow game misses no tap. */
static int read_keyboard(void)
{
    if (!__keyboard_has_handler)
        __take_scan_code();
    return latest_code;
}

static int read_vga_status(void)
{
    unsigned status = VIDEO_STATUS;
    return (status & BLANKS ? DISPLAY_DISABLED : 0)
         | (status & VERTICAL_SYNC ? VERTICAL_RETRACE : 0);
}

unsigned char inportb(int port)
{
    __finish_drawing();
    if (port == KEYBOARD_PORT)
        return read_keyboard();
    if (port == VGA_STATUS_PORT)
        return read_vga_status();
    SYSTEM_ABORT = (unsigned)"this machine is no PC: of a PC's ports, only 0x60 (the keyboard) and 0x3da (the VGA's status) can be read";
    return 0;
}

int inport(int port) { return inportb(port); }
int inp(int port) { return inportb(port); }
