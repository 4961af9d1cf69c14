/* The few Windows names that WinBGIm programs use. */
#ifndef _WINDOWS_H
#define _WINDOWS_H

typedef int BOOL;
typedef unsigned char BYTE;
typedef unsigned short WORD;
typedef unsigned UINT;
typedef long LONG;
typedef unsigned long DWORD, COLORREF;
typedef void *HWND;
typedef struct { long x, y; } POINT;

enum {
#ifndef FALSE
    FALSE = 0,
#endif
#ifndef TRUE
    TRUE = 1,
#endif
    SM_CXSCREEN = 0, SM_CYSCREEN, SM_CXFULLSCREEN = 16, SM_CYFULLSCREEN
};

enum {
    WM_MOUSEMOVE = 0x200, WM_LBUTTONDOWN, WM_LBUTTONUP, WM_LBUTTONDBLCLK, WM_RBUTTONDOWN,
    WM_RBUTTONUP, WM_RBUTTONDBLCLK, WM_MBUTTONDOWN, WM_MBUTTONUP, WM_MBUTTONDBLCLK
};

/* A letter's or a digit's virtual key is its capital in ASCII. */
enum {
    VK_LBUTTON = 1, VK_RBUTTON, VK_MBUTTON = 4, VK_BACK = 8, VK_TAB, VK_RETURN = 13,
    VK_SHIFT = 16, VK_CONTROL, VK_MENU, VK_ESCAPE = 27, VK_SPACE = 32, VK_PRIOR, VK_NEXT, VK_END,
    VK_HOME, VK_LEFT, VK_UP, VK_RIGHT, VK_DOWN, VK_INSERT = 45, VK_DELETE,
    VK_F1 = 112, VK_F2, VK_F3, VK_F4, VK_F5, VK_F6, VK_F7, VK_F8, VK_F9, VK_F10, VK_F11, VK_F12
};

int GetSystemMetrics(int which);
short GetAsyncKeyState(int key);
short GetKeyState(int key);
BOOL GetCursorPos(POINT *position);
HWND GetForegroundWindow(void);
BOOL ScreenToClient(HWND window, POINT *position);
DWORD GetTickCount(void);
void Sleep(DWORD milliseconds);
BOOL Beep(DWORD hertz, DWORD milliseconds);
int RGB(int red, int green, int blue);

#endif
