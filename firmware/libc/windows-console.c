/* windows.h: the console, and the message boxes that are shown on it. */
#include <conio.h>
#include <ctype.h>
#include <stdio.h>
#include <windows.h>

#define COLUMNS 80
#define ROWS 25
#define BUTTON_BITS 15
#define ENTER 13
#define ESCAPE 27

static WORD attribute_in_use = LIGHTGRAY;

HANDLE GetStdHandle(DWORD which) { return GetConsoleWindow(); }

BOOL SetConsoleCursorPosition(HANDLE console, COORD place)
{
    gotoxy(place.X + 1, place.Y + 1);
    return TRUE;
}

BOOL SetConsoleTextAttribute(HANDLE console, WORD attribute)
{
    textattr(attribute_in_use = attribute);
    return TRUE;
}

BOOL GetConsoleScreenBufferInfo(HANDLE console, CONSOLE_SCREEN_BUFFER_INFO *info)
{
    *info = (CONSOLE_SCREEN_BUFFER_INFO){
        {COLUMNS, ROWS}, {wherex() - 1, wherey() - 1}, attribute_in_use, {0, 0, COLUMNS - 1, ROWS - 1},
        {COLUMNS, ROWS},
    };
    return TRUE;
}

BOOL GetConsoleCursorInfo(HANDLE console, CONSOLE_CURSOR_INFO *info)
{
    *info = (CONSOLE_CURSOR_INFO){25, TRUE};
    return TRUE;
}

BOOL SetConsoleCursorInfo(HANDLE console, const CONSOLE_CURSOR_INFO *info) { return TRUE; }
BOOL SetConsoleTitle(LPCSTR title) { return TRUE; }
BOOL SetConsoleTitleA(LPCSTR title) { return TRUE; }
BOOL SetConsoleCP(UINT page) { return TRUE; }
BOOL SetConsoleOutputCP(UINT page) { return TRUE; }
BOOL AllocConsole(void) { return TRUE; }
BOOL FreeConsole(void) { return TRUE; }
BOOL MessageBeep(UINT kind) { return TRUE; }

/* Enter takes the first button, and Escape the last. */
int MessageBox(HWND window, LPCSTR text, LPCSTR title, UINT kind)
{
    static const struct box { const char *prompt; int first, last; } boxes[] = {
        [MB_OK] = {"Enter", IDOK, IDOK},
        [MB_OKCANCEL] = {"Enter, or Esc to cancel", IDOK, IDCANCEL},
        [MB_YESNOCANCEL] = {"Y, N, or Esc to cancel", IDYES, IDCANCEL},
        [MB_YESNO] = {"Y or N", IDYES, IDNO},
        [MB_RETRYCANCEL] = {"Enter to retry, or Esc", IDRETRY, IDCANCEL},
    };
    unsigned buttons = kind & BUTTON_BITS;
    struct box box = boxes[buttons <= MB_RETRYCANCEL && boxes[buttons].prompt ? buttons : MB_OK];
    printf("%s: %s [%s]\n", title ? title : "Error", text ? text : "", box.prompt);
    for (;;) {
        int key = tolower(getch());
        if (key == 0)
            getch();
        else if (key == ENTER || key == ESCAPE)
            return key == ENTER ? box.first : box.last;
        else if (box.first == IDYES && (key == 'y' || key == 'n'))
            return key == 'y' ? IDYES : IDNO;
    }
}

int MessageBoxA(HWND window, LPCSTR text, LPCSTR title, UINT kind)
{
    return MessageBox(window, text, title, kind);
}
