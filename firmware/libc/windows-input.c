/* windows.h: the keys and the mouse. */
#include <ctype.h>
#include <flyback.h>
#include <windows.h>

#include "drawing.h"
#include "stream.h"

/* Text that is typed ahead has no presses and releases. Each of its keys counts as held for this
   long, or for the shorter time if another is waiting. */
#define HELD_US 100000
#define LEAST_HELD_US 25000

/* The bits of GetAsyncKeyState's answer. */
#define IS_DOWN (-32768)
#define WAS_PRESSED 1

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

static int key_of_typed_text(void)
{
    static int held;
    static unsigned since;
    unsigned now = TIMER_LOW;
    int typed = (!held || now - since >= LEAST_HELD_US) && !KEY_CODE ? __notice_key() : 0;
    if (typed) {
        held = virtual_key(typed);
        since = now;
    } else if (now - since >= HELD_US) {
        held = 0;
    }
    return held;
}

/* Whether it has gone down since this was last asked, so that a slow game misses no tap. */
static int was_pressed(unsigned char key)
{
    static char pressed[256];
    for (unsigned change; (change = KEY_CHANGE) != 0;)
        if (change & KEY_WENT_DOWN)
            pressed[change & 255] = 1;
    int answer = pressed[key];
    pressed[key] = 0;
    return answer;
}

short GetKeyState(int key)
{
    __finish_drawing();
    if (key == VK_LBUTTON || key == VK_RBUTTON || key == VK_MBUTTON)
        return POINTER_BUTTONS & key ? IS_DOWN | WAS_PRESSED : 0;
    if (key < 1 || key > 255)
        return 0;
    if (key_of_typed_text() == key)
        return IS_DOWN | WAS_PRESSED;
    return KEYS_HELD(key / 32) >> key % 32 & 1 ? IS_DOWN : 0;
}

short GetAsyncKeyState(int key)
{
    return GetKeyState(key) | (key >= 1 && key <= 255 && was_pressed(key));
}

BOOL GetCursorPos(POINT *position)
{
    __finish_drawing();
    position->x = POINTER_X;
    position->y = POINTER_Y;
    return TRUE;
}
