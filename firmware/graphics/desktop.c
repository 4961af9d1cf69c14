/* What WinBGIm asks of Windows. Here a window is the whole screen, and is never resized or covered. */
#include <stdio.h>

#include "bgi.h"

/* There is one screen, and every window is that one. */
int getcurrentwindow(void) { return 0; }
void setcurrentwindow(int window) {}

int isresizeevent(void) { return 0; }
void clearresizeevent(void) {}

/* The video controller shows whatever is drawn, so there is no repainting to put off. */
static int is_refreshing = 1;
int getrefreshingbgi(void) { return is_refreshing; }
void setrefreshingbgi(int is_on) { is_refreshing = is_on != 0; }
void refreshallbgi(void) { display_finish(); }
void refreshbgi(int left, int top, int right, int bottom) { display_finish(); }

void showerrorbox(const char *message)
{
    fprintf(stderr, "%s\n", message ? message : "An error has occurred.");
}
