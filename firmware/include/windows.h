/* The Windows names that WinBGIm programs use. */
#ifndef _WINDOWS_H
#define _WINDOWS_H

#define WINAPI
#define APIENTRY
#define CALLBACK

typedef int BOOL, INT;
typedef char CHAR, *LPSTR, *PSTR, *LPTSTR;
typedef const char *LPCSTR, *LPCTSTR;
typedef unsigned char BYTE, UCHAR;
typedef short SHORT;
typedef unsigned short WORD, USHORT;
typedef unsigned UINT, WPARAM;
typedef long LONG, LPARAM, LRESULT;
typedef unsigned long DWORD, ULONG, COLORREF, *LPDWORD;
typedef long long LONGLONG;
typedef unsigned long long ULONGLONG;
typedef void *HWND, *HANDLE, *HINSTANCE, *HMODULE, *LPVOID;
#ifdef __cplusplus
typedef unsigned char boolean, byte;
#endif
typedef struct { long x, y; } POINT, *LPPOINT;
typedef struct { long left, top, right, bottom; } RECT, *LPRECT;
typedef union { long long QuadPart; } LARGE_INTEGER;
typedef struct { WORD wYear, wMonth, wDayOfWeek, wDay, wHour, wMinute, wSecond, wMilliseconds; } SYSTEMTIME;

enum {
#ifndef FALSE
    FALSE = 0,
#endif
#ifndef TRUE
    TRUE = 1,
#endif
    SM_CXSCREEN = 0, SM_CYSCREEN, SM_CXFULLSCREEN = 16, SM_CYFULLSCREEN, MAX_PATH = 260
};

enum {
    WM_MOUSEMOVE = 0x200, WM_LBUTTONDOWN, WM_LBUTTONUP, WM_LBUTTONDBLCLK, WM_RBUTTONDOWN,
    WM_RBUTTONUP, WM_RBUTTONDBLCLK, WM_MBUTTONDOWN, WM_MBUTTONUP, WM_MBUTTONDBLCLK
};

/* A letter's or a digit's virtual key is its capital in ASCII. */
enum {
    VK_LBUTTON = 1, VK_RBUTTON, VK_MBUTTON = 4, VK_BACK = 8, VK_TAB, VK_RETURN = 13,
    VK_SHIFT = 16, VK_CONTROL, VK_MENU, VK_PAUSE, VK_CAPITAL, VK_ESCAPE = 27, VK_SPACE = 32, VK_PRIOR, VK_NEXT, VK_END,
    VK_HOME, VK_LEFT, VK_UP, VK_RIGHT, VK_DOWN, VK_INSERT = 45, VK_DELETE,
    VK_NUMPAD0 = 96, VK_NUMPAD1, VK_NUMPAD2, VK_NUMPAD3, VK_NUMPAD4, VK_NUMPAD5, VK_NUMPAD6, VK_NUMPAD7,
    VK_NUMPAD8, VK_NUMPAD9, VK_MULTIPLY, VK_ADD, VK_SUBTRACT = 109, VK_DECIMAL, VK_DIVIDE,
    VK_F1 = 112, VK_F2, VK_F3, VK_F4, VK_F5, VK_F6, VK_F7, VK_F8, VK_F9, VK_F10, VK_F11, VK_F12,
    VK_LSHIFT = 160, VK_RSHIFT, VK_LCONTROL, VK_RCONTROL, VK_LMENU, VK_RMENU,
    VK_OEM_PLUS = 187, VK_OEM_COMMA, VK_OEM_MINUS, VK_OEM_PERIOD
};

int WinMain(HINSTANCE instance, HINSTANCE previous, LPSTR command_line, int show);

int GetSystemMetrics(int which);
short GetAsyncKeyState(int key);
short GetKeyState(int key);
BOOL GetCursorPos(POINT *position);
BOOL Beep(DWORD hertz, DWORD milliseconds);
int RGB(int red, int green, int blue);
int GetRValue(int color);
int GetGValue(int color);
int GetBValue(int color);
void ZeroMemory(void *memory, unsigned length);

void Sleep(DWORD milliseconds);
DWORD GetTickCount(void);
ULONGLONG GetTickCount64(void);
BOOL QueryPerformanceCounter(LARGE_INTEGER *count);
BOOL QueryPerformanceFrequency(LARGE_INTEGER *hertz);
void GetLocalTime(SYSTEMTIME *now);
void GetSystemTime(SYSTEMTIME *now);

/* Threads take turns, as those of <thread> do. */
typedef DWORD (*LPTHREAD_START_ROUTINE)(LPVOID task);
enum { INFINITE = -1, WAIT_OBJECT_0, WAIT_TIMEOUT = 258 };
HANDLE CreateThread(void *security, DWORD stack_size, LPTHREAD_START_ROUTINE run, LPVOID task, DWORD flags, LPDWORD id);
void ExitThread(DWORD code);
BOOL TerminateThread(HANDLE thread, DWORD code);
DWORD WaitForSingleObject(HANDLE thread, DWORD milliseconds);
BOOL CloseHandle(HANDLE handle);

/* There is one window, at the screen's corner, and it cannot be moved, hidden or restyled. */
enum {
    SW_HIDE, SW_SHOWNORMAL, SW_NORMAL = 1, SW_MAXIMIZE = 3, SW_SHOWMAXIMIZED = 3, SW_SHOW = 5, SW_MINIMIZE,
    SW_RESTORE = 9, GWL_STYLE = -16, WS_MAXIMIZEBOX = 0x10000, WS_MINIMIZEBOX = 0x20000, WS_SIZEBOX = 0x40000,
    SWP_NOSIZE = 1, SWP_NOMOVE, SWP_NOZORDER = 4, SWP_SHOWWINDOW = 0x40
};
HMODULE GetModuleHandle(LPCSTR name);
HWND GetForegroundWindow(void);
HWND GetActiveWindow(void);
HWND GetDesktopWindow(void);
HWND GetConsoleWindow(void);
HWND FindWindow(LPCSTR kind, LPCSTR title);
HWND FindWindowA(LPCSTR kind, LPCSTR title);
BOOL ScreenToClient(HWND window, POINT *position);
BOOL GetWindowRect(HWND window, RECT *box);
BOOL GetClientRect(HWND window, RECT *box);
BOOL ShowWindow(HWND window, int how);
BOOL MoveWindow(HWND window, int x, int y, int width, int height, BOOL repaints);
BOOL SetWindowPos(HWND window, HWND above, int x, int y, int width, int height, UINT flags);
BOOL SetForegroundWindow(HWND window);
BOOL SetWindowText(HWND window, LPCSTR title);
LONG GetWindowLong(HWND window, int which);
LONG SetWindowLong(HWND window, int which, LONG value);
int ShowCursor(BOOL shows);

/* A message box is a line on the console, which is answered with a key. */
enum {
    MB_OK, MB_OKCANCEL, MB_YESNOCANCEL = 3, MB_YESNO, MB_RETRYCANCEL, MB_APPLMODAL = 0, MB_ICONERROR = 0x10,
    MB_ICONSTOP = 0x10, MB_ICONHAND = 0x10, MB_ICONQUESTION = 0x20, MB_ICONWARNING = 0x30,
    MB_ICONEXCLAMATION = 0x30, MB_ICONINFORMATION = 0x40, MB_ICONASTERISK = 0x40, MB_DEFBUTTON1 = 0,
    MB_DEFBUTTON2 = 0x100, MB_SYSTEMMODAL = 0x1000, MB_TASKMODAL = 0x2000, MB_TOPMOST = 0x40000,
    IDOK = 1, IDCANCEL, IDRETRY = 4, IDYES = 6, IDNO
};
int MessageBox(HWND window, LPCSTR text, LPCSTR title, UINT kind);
int MessageBoxA(HWND window, LPCSTR text, LPCSTR title, UINT kind);
BOOL MessageBeep(UINT kind);

/* The console, as conio.h has it but counted from 0. */
typedef struct { short X, Y; } COORD;
typedef struct { short Left, Top, Right, Bottom; } SMALL_RECT;
typedef struct { DWORD dwSize; BOOL bVisible; } CONSOLE_CURSOR_INFO;
typedef struct {
    COORD dwSize, dwCursorPosition;
    WORD wAttributes;
    SMALL_RECT srWindow;
    COORD dwMaximumWindowSize;
} CONSOLE_SCREEN_BUFFER_INFO;
enum {
    STD_ERROR_HANDLE = -12, STD_OUTPUT_HANDLE, STD_INPUT_HANDLE, CP_UTF8 = 65001,
    FOREGROUND_BLUE = 1, FOREGROUND_GREEN, FOREGROUND_RED = 4, FOREGROUND_INTENSITY = 8,
    BACKGROUND_BLUE = 16, BACKGROUND_GREEN = 32, BACKGROUND_RED = 64, BACKGROUND_INTENSITY = 128
};
HANDLE GetStdHandle(DWORD which);
BOOL SetConsoleCursorPosition(HANDLE console, COORD place);
BOOL SetConsoleTextAttribute(HANDLE console, WORD attribute);
BOOL GetConsoleScreenBufferInfo(HANDLE console, CONSOLE_SCREEN_BUFFER_INFO *info);
BOOL GetConsoleCursorInfo(HANDLE console, CONSOLE_CURSOR_INFO *info);
BOOL SetConsoleCursorInfo(HANDLE console, const CONSOLE_CURSOR_INFO *info);
BOOL SetConsoleTitle(LPCSTR title);
BOOL SetConsoleTitleA(LPCSTR title);
BOOL SetConsoleCP(UINT page);
BOOL SetConsoleOutputCP(UINT page);
BOOL AllocConsole(void);
BOOL FreeConsole(void);

#endif
