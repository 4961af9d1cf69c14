/* The Borland Graphics Interface, with WinBGIm's additions.
   docs/graphics.md says what there is and how it differs. */
#ifndef GRAPHICS_H
#define GRAPHICS_H

/* As in WinBGIm, this header also brings getch, kbhit, delay, INT_MAX and the Windows names. */
#include <conio.h>
#include <dos.h>
#include <limits.h>
#include <stddef.h>
#include <windows.h>

/* The screen */

enum graphics_drivers {
    CURRENT_DRIVER = -1, DETECT, CGA, MCGA, EGA, EGA64, EGAMONO, IBM8514, HERCMONO, ATT400, VGA,
    PC3270, USER = 1
};
enum graphics_modes {
    CGAC0 = 0, CGAC1, CGAC2, CGAC3, CGAHI,
    MCGAC0 = 0, MCGAC1, MCGAC2, MCGAC3, MCGAMED, MCGAHI,
    EGALO = 0, EGAHI, EGA64LO = 0, EGA64HI, EGAMONOHI = 3,
    IBM8514LO = 0, IBM8514HI, HERCMONOHI = 0,
    ATT400C0 = 0, ATT400C1, ATT400C2, ATT400C3, ATT400MED, ATT400HI,
    VGALO = 0, VGAMED, VGAHI, PC3270HI = 0,
    VGAMAX = 3, VGA640, VGA800, VGA1024, USERMODE /* libgraph's, as is the driver USER */
};
enum graphics_errors {
    grInvalidVersion = -18, grInvalidDeviceNum = -15, grInvalidFontNum, grInvalidFont, grIOerror,
    grError, grInvalidMode, grNoFontMem, grFontNotFound, grNoFloodMem, grNoScanMem, grNoLoadMem,
    grInvalidDriver, grFileNotFound, grNotDetected, grNoInitGraph, grOk
};

void initgraph(int *driver, int *mode, const char *path);
void detectgraph(int *driver, int *mode);
#ifdef __cplusplus
int initwindow(int width, int height, const char *title = 0, int left = 0, int top = 0,
               int double_buffered = 0, int closes = 1);
void closegraph(int window = 0);
#else
int initwindow(int width, int height, const char *title, int left, int top,
               int double_buffered, int closes);
void closegraph();
/* C has no optional arguments, so zeros make up the number. */
#define initwindow(...) __INITWINDOW(__VA_ARGS__, 0, 0, 0, 0, 0, 0)
#define __INITWINDOW(a, b, c, d, e, f, g, ...) initwindow(a, b, c, d, e, f, g)
#endif
void restorecrtmode(void);
void graphdefaults(void);
void setgraphmode(int mode);
int getgraphmode(void);
int getmaxmode(void);
void getmoderange(int driver, int *lowest, int *highest);
char *getdrivername(void);
char *getmodename(int mode);
int graphresult(void);
char *grapherrormsg(int code);
unsigned setgraphbufsize(unsigned size);

int registerbgidriver(void (*driver)(void));
int registerfarbgidriver(const void *driver);
int installuserdriver(const char *name, int (*detect)(void));
void CGA_driver(void), EGAVGA_driver(void), IBM8514_driver(void), Herc_driver(void),
     ATT_driver(void), PC3270_driver(void);
extern int CGA_driver_far[], EGAVGA_driver_far[], IBM8514_driver_far[], Herc_driver_far[],
           ATT_driver_far[], PC3270_driver_far[];

enum { ALL_WINDOWS = -3, NO_CURRENT_WINDOW, CURRENT_WINDOW };
int getcurrentwindow(void);
void setcurrentwindow(int window);
int getmaxx(void);
int getmaxy(void);
int getmaxwidth(void);
int getmaxheight(void);
int getwindowwidth(void);
int getwindowheight(void);
int isresizeevent(void);
void clearresizeevent(void);
int getrefreshingbgi(void);
void setrefreshingbgi(int is_on);
void refreshallbgi(void);
void refreshbgi(int left, int top, int right, int bottom);
#ifdef __cplusplus
void showerrorbox(const char *message = 0);
#else
void showerrorbox(const char *message);
#endif

struct viewporttype { int left, top, right, bottom, clip; };
void setviewport(int left, int top, int right, int bottom, int clip);
void getviewsettings(struct viewporttype *settings);
void clearviewport(void);
void cleardevice(void);

void setactivepage(int page);
void setvisualpage(int page);
int getactivepage(void);
int getvisualpage(void);
void swapbuffers(void);

/* Colours */

enum EGA_COLORS {
    EGA_BLACK, EGA_BLUE, EGA_GREEN, EGA_CYAN, EGA_RED, EGA_MAGENTA, EGA_LIGHTGRAY = 7,
    EGA_BROWN = 20, EGA_DARKGRAY = 56, EGA_LIGHTBLUE, EGA_LIGHTGREEN, EGA_LIGHTCYAN, EGA_LIGHTRED,
    EGA_LIGHTMAGENTA, EGA_YELLOW, EGA_WHITE
};
enum CGA_COLORS {
    CGA_LIGHTGREEN = 1, CGA_LIGHTRED, CGA_YELLOW, CGA_LIGHTCYAN = 1, CGA_LIGHTMAGENTA, CGA_WHITE,
    CGA_GREEN = 1, CGA_RED, CGA_BROWN, CGA_CYAN = 1, CGA_MAGENTA, CGA_LIGHTGRAY
};
enum { MAXCOLORS = 15 };
struct palettetype { unsigned char size; signed char colors[16]; };

void setcolor(int color);
int getcolor(void);
void setbkcolor(int color);
int getbkcolor(void);
int getmaxcolor(void);
int getdisplaycolor(int color);
void setpalette(int index, int color);
void setrgbpalette(int index, int red, int green, int blue);
void setallpalette(const struct palettetype *palette);
void getpalette(struct palettetype *palette);
struct palettetype *getdefaultpalette(void);
int getpalettesize(void);

int COLOR(int red, int green, int blue);
int RED_VALUE(int color);
int GREEN_VALUE(int color);
int BLUE_VALUE(int color);
int IS_BGI_COLOR(int color);
int IS_RGB_COLOR(int color);
int converttorgb(int color);

/* Points, lines and curves */

enum line_styles { SOLID_LINE, DOTTED_LINE, CENTER_LINE, DASHED_LINE, USERBIT_LINE };
enum line_widths { NORM_WIDTH = 1, THICK_WIDTH = 3 };
enum putimage_ops { COPY_PUT, XOR_PUT, OR_PUT, AND_PUT, NOT_PUT, TRANSPARENT_PUT };
struct linesettingstype { int linestyle; unsigned upattern; int thickness; };
struct arccoordstype { int x, y, xstart, ystart, xend, yend; };
struct pointtype { int x, y; };

void putpixel(int x, int y, int color);
int getpixel(int x, int y);

void setlinestyle(int style, unsigned pattern, int thickness);
void getlinesettings(struct linesettingstype *settings);
void setwritemode(int mode);
void line(int x1, int y1, int x2, int y2);
void lineto(int x, int y);
void linerel(int dx, int dy);
void moveto(int x, int y);
void moverel(int dx, int dy);
int getx(void);
int gety(void);
void rectangle(int left, int top, int right, int bottom);
void drawpoly(int count, const int *points);

void circle(int x, int y, int radius);
void arc(int x, int y, int start, int end, int radius);
void ellipse(int x, int y, int start, int end, int xradius, int yradius);
void getarccoords(struct arccoordstype *coordinates);
void setaspectratio(int xaspect, int yaspect);
void getaspectratio(int *xaspect, int *yaspect);

/* Filled shapes */

enum fill_patterns {
    EMPTY_FILL, SOLID_FILL, LINE_FILL, LTSLASH_FILL, SLASH_FILL, BKSLASH_FILL, LTBKSLASH_FILL,
    HATCH_FILL, XHATCH_FILL, INTERLEAVE_FILL, WIDE_DOT_FILL, CLOSE_DOT_FILL, USER_FILL
};
enum { TOP_OFF, TOP_ON };
#ifdef __cplusplus
/* WinBGIm's names for these types. */
typedef enum COLORS colors;
typedef enum putimage_ops write_modes;
typedef enum fill_patterns fill_styles;
typedef enum graphics_errors graph_errors;
#endif
struct fillsettingstype { int pattern, color; };

void setfillstyle(int pattern, int color);
void setfillpattern(const char *rows, int color);
void getfillsettings(struct fillsettingstype *settings);
void getfillpattern(char *rows);
void bar(int left, int top, int right, int bottom);
void bar3d(int left, int top, int right, int bottom, int depth, int has_top);
void fillpoly(int count, const int *points);
void fillellipse(int x, int y, int xradius, int yradius);
void pieslice(int x, int y, int start, int end, int radius);
void sector(int x, int y, int start, int end, int xradius, int yradius);
void floodfill(int x, int y, int border);

/* Text */

enum font_names {
    DEFAULT_FONT, TRIPLEX_FONT, SMALL_FONT, SANS_SERIF_FONT, GOTHIC_FONT, SCRIPT_FONT, SIMPLEX_FONT,
    TRIPLEX_SCR_FONT, COMPLEX_FONT, EUROPEAN_FONT, BOLD_FONT,
    SANSSERIF_FONT = SANS_SERIF_FONT /* as the ports before WinBGIm spell it */
};
enum { HORIZ_DIR, VERT_DIR, USER_CHAR_SIZE = 0 };
enum text_just { LEFT_TEXT, CENTER_TEXT, RIGHT_TEXT, BOTTOM_TEXT = 0, VCENTER_TEXT, TOP_TEXT };
struct textsettingstype { int font, direction, charsize, horiz, vert; };

void outtext(const char *text);
void outtextxy(int x, int y, const char *text);
void settextstyle(int font, int direction, int size);
void settextjustify(int horizontal, int vertical);
void setusercharsize(int multx, int divx, int multy, int divy);
void gettextsettings(struct textsettingstype *settings);
int textwidth(const char *text);
int textheight(const char *text);
void setfontcolor(int color);
int getfontcolor(void);

int registerbgifont(void (*font)(void));
int registerfarbgifont(const void *font);
int installuserfont(const char *path);
void triplex_font(void), small_font(void), sansserif_font(void), gothic_font(void),
     script_font(void), simplex_font(void), triplex_scr_font(void), complex_font(void),
     euro_font(void), bold_font(void);
extern int triplex_font_far[], small_font_far[], sansserif_font_far[], gothic_font_far[],
           script_font_far[], simplex_font_far[], triplex_scr_font_far[], complex_font_far[],
           euro_font_far[], bold_font_far[];

/* Images */

unsigned imagesize(int left, int top, int right, int bottom);
void getimage(int left, int top, int right, int bottom, void *image);
#ifdef __cplusplus
void putimage(int left, int top, const void *image, int operation = COPY_PUT);
#else
void putimage(int left, int top, const void *image, int operation);
#endif

/* Picture files */
#ifdef __cplusplus
void readimagefile(const char *name = 0, int left = 0, int top = 0, int right = INT_MAX,
                   int bottom = INT_MAX);
void writeimagefile(const char *name = 0, int left = 0, int top = 0, int right = INT_MAX,
                    int bottom = INT_MAX, int is_active_page = 1, HWND window = 0);
#else
void readimagefile(const char *name, int left, int top, int right, int bottom);
void writeimagefile(const char *name, int left, int top, int right, int bottom,
                    int is_active_page, HWND window);
#define writeimagefile(...) __WRITEIMAGEFILE(__VA_ARGS__, 1, 0, 0)
#define __WRITEIMAGEFILE(a, b, c, d, e, f, g, ...) writeimagefile(a, b, c, d, e, f, 0)
#endif

/* The mouse. A kind is one of the WM_ names of windows.h. */

enum { NO_CLICK = -1 };
int mousex(void);
int mousey(void);
int ismouseclick(int kind);
void clearmouseclick(int kind);
void registermousehandler(int kind, void (*handler)(int x, int y));
#ifdef __cplusplus
void getmouseclick(int kind, int &x, int &y);
void setmousequeuestatus(int kind, int keeps_all = 1);
#else
void getmouseclick(int kind, int *x, int *y);
void setmousequeuestatus(int kind, int keeps_all);
#endif

/* The codes that getch gives after a 0. */
enum {
    KEY_F1 = 59, KEY_F2, KEY_F3, KEY_F4, KEY_F5, KEY_F6, KEY_F7, KEY_F8, KEY_F9,
    KEY_HOME = 71, KEY_UP, KEY_PGUP, KEY_LEFT = 75, KEY_CENTER, KEY_RIGHT,
    KEY_END = 79, KEY_DOWN, KEY_PGDN, KEY_INSERT, KEY_DELETE,
    KEY_F10 = 68
};

/* What courses have added to their own copies of WinBGIm */

enum { KEY_BACKSPACE = 8, KEY_TAB, KEY_ENTER = 13, KEY_ESC = 27, KEY_SHIFT = 42 };
enum { TRANSPARENT = 1, OPAQUE };
void setbkmode(int mode);
int mousebuttons(void);

typedef void IMAGE;
IMAGE *loadBMP(const char *name);
void freeimage(IMAGE *image);
int imagewidth(const IMAGE *image);
int imageheight(const IMAGE *image);
int imagegetpixel(const IMAGE *image, int x, int y);
void imageputpixel(IMAGE *image, int x, int y, int color);
void __put_sized_image(int left, int top, const IMAGE *image, int operation, int width, int height);

void opengraph(void);
void opengraphsize(int width, int height);
int buttonhit(void);
int buttonpressed(void);
int keypressed(void);
void waituntilbuttonpressed(void);
void waituntilkeypressed(void);

#ifdef __cplusplus
IMAGE *createimage(int width, int height, int color = 0);
void getmouse(int &x, int &y);
inline void putimage(int left, int top, const IMAGE *image, int operation, int width, int height = 0)
{
    __put_sized_image(left, top, image, operation, width, height);
}
#else
IMAGE *createimage(int width, int height, int color);
#endif

#endif
