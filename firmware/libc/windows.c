/* windows.h: a desktop with one window, whose corner is the screen's. */
#include <ctype.h>
#include <dos.h>
#include <flyback.h>
#include <time.h>
#include <windows.h>

#include "stream.h"

#define DESKTOP_WIDTH 1024
#define DESKTOP_HEIGHT 768

/* The keyboard reports no releases. A key counts as held for this long, or for the shorter time if
   another is waiting, which keeps up with a key that repeats. */
#define HELD_US 100000
#define LEAST_HELD_US 25000
#define IS_DOWN (-32767)

int GetSystemMetrics(int which)
{
    if (which == SM_CXSCREEN || which == SM_CXFULLSCREEN)
        return DESKTOP_WIDTH;
    return which == SM_CYSCREEN || which == SM_CYFULLSCREEN ? DESKTOP_HEIGHT : 0;
}

static int virtual_key(int key)
{
    /* By the code that follows a 0, from 71 on. */
    static const char keypad[] = {
        VK_HOME, VK_UP, VK_PRIOR, 0, VK_LEFT, 0, VK_RIGHT, 0, VK_END, VK_DOWN, VK_NEXT, VK_INSERT,
        VK_DELETE,
    };
    if (key < SPECIAL_KEY)
        return key <= ' ' || isalnum(key) ? toupper(key) : 0;
    unsigned code = key - SPECIAL_KEY;
    if (code - 59 < 10)
        return VK_F1 + code - 59;
    if (code - 133 < 2)
        return VK_F11 + code - 133;
    return code - 71 < sizeof keypad ? keypad[code - 71] : 0;
}

short GetAsyncKeyState(int key)
{
    static int held;
    static unsigned since;
    if (key == VK_LBUTTON || key == VK_RBUTTON || key == VK_MBUTTON)
        return POINTER_BUTTONS & key ? IS_DOWN : 0;

    unsigned now = TIMER_LOW;
    int typed = !held || now - since >= LEAST_HELD_US ? __notice_key() : 0;
    if (typed) {
        held = virtual_key(typed);
        since = now;
    } else if (now - since >= HELD_US) {
        held = 0;
    }
    return held && held == key ? IS_DOWN : 0;
}

short GetKeyState(int key) { return GetAsyncKeyState(key); }

BOOL GetCursorPos(POINT *position)
{
    position->x = POINTER_X;
    position->y = POINTER_Y;
    return TRUE;
}

HWND GetForegroundWindow(void)
{
    static char window;
    return &window;
}

BOOL ScreenToClient(HWND window, POINT *position) { return TRUE; }
DWORD GetTickCount(void) { return clock(); }
void Sleep(DWORD milliseconds) { delay(milliseconds); }
