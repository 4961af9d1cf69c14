/* windows.h: a desktop with one window, whose corner is the screen's. */
#include <flyback.h>
#include <graphics.h>
#include <string.h>
#include <windows.h>

#define DESKTOP_WIDTH 1024
#define DESKTOP_HEIGHT 768

static char the_window, the_desktop, the_console, the_program;

int GetSystemMetrics(int which)
{
    if (which == SM_CXSCREEN || which == SM_CXFULLSCREEN)
        return DESKTOP_WIDTH;
    return which == SM_CYSCREEN || which == SM_CYFULLSCREEN ? DESKTOP_HEIGHT : 0;
}

HMODULE GetModuleHandle(LPCSTR name) { return name ? NULL : &the_program; }
HWND GetForegroundWindow(void) { return &the_window; }
HWND GetActiveWindow(void) { return &the_window; }
HWND GetDesktopWindow(void) { return &the_desktop; }
HWND GetConsoleWindow(void) { return &the_console; }
HWND FindWindow(LPCSTR kind, LPCSTR title) { return &the_window; }
HWND FindWindowA(LPCSTR kind, LPCSTR title) { return &the_window; }

BOOL GetWindowRect(HWND window, RECT *box)
{
    if (window == &the_window)
        *box = (RECT){0, 0, FRAME_WIDTH, FRAME_HEIGHT};
    else
        *box = (RECT){0, 0, DESKTOP_WIDTH, DESKTOP_HEIGHT};
    return TRUE;
}

BOOL GetClientRect(HWND window, RECT *box) { return GetWindowRect(window, box); }
BOOL ScreenToClient(HWND window, POINT *position) { return TRUE; }
BOOL ShowWindow(HWND window, int how) { return TRUE; }
BOOL MoveWindow(HWND window, int x, int y, int width, int height, BOOL repaints) { return TRUE; }
BOOL SetWindowPos(HWND window, HWND above, int x, int y, int width, int height, UINT flags) { return TRUE; }
BOOL SetForegroundWindow(HWND window) { return TRUE; }
BOOL SetWindowText(HWND window, LPCSTR title) { return TRUE; }
LONG GetWindowLong(HWND window, int which) { return 0; }
LONG SetWindowLong(HWND window, int which, LONG value) { return 0; }

/* Windows keeps a count, and programs loop until it is below 0. */
int ShowCursor(BOOL shows)
{
    static int count;
    return count += shows ? 1 : -1;
}

int GetRValue(int color) { return RED_VALUE(color); }
int GetGValue(int color) { return GREEN_VALUE(color); }
int GetBValue(int color) { return BLUE_VALUE(color); }
void ZeroMemory(void *memory, unsigned length) { memset(memory, 0, length); }
