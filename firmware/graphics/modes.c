/* Opening the screen: drivers, modes and windows. */
#include <stdio.h>

#include "../libc/console.h"
#include "bgi.h"

#define LEAST_SIDE 16
#define MOST_WIDTH 2560
#define MOST_HEIGHT 1600
#define MOST_MODES 6

static const struct driver {
    char *name;
    int first_mode, last_mode;
    struct size { short width, height; } sizes[MOST_MODES];
} drivers[] = {
    [CGA] = {"CGA", 0, 4, {{320, 200}, {320, 200}, {320, 200}, {320, 200}, {640, 200}}},
    [MCGA] = {"CGA", 0, 5,
              {{320, 200}, {320, 200}, {320, 200}, {320, 200}, {640, 200}, {640, 480}}},
    [EGA] = {"EGAVGA", 0, 1, {{640, 200}, {640, 350}}},
    [EGA64] = {"EGAVGA", 0, 1, {{640, 200}, {640, 350}}},
    [EGAMONO] = {"EGAVGA", 3, 3, {[3] = {640, 350}}},
    [IBM8514] = {"IBM8514", 0, 1, {{640, 480}, {1024, 768}}},
    [HERCMONO] = {"HERC", 0, 0, {{720, 348}}},
    [ATT400] = {"ATT", 0, 5,
                {{320, 200}, {320, 200}, {320, 200}, {320, 200}, {640, 200}, {640, 400}}},
    [VGA] = {"EGAVGA", 0, 2, {{640, 200}, {640, 350}, {640, 480}}},
    [PC3270] = {"PC3270", 0, 0, {{720, 350}}},
};

/* Of libgraph's VGA640, VGA800 and VGA1024. */
static const struct size libgraph_sizes[] = {{640, 480}, {800, 600}, {1024, 768}};

static int present_driver = VGA, present_mode = VGAHI;

/* The size that detection reported as VGAHI, which that name stands for from then on. */
static int detected_width, detected_height;

static void wait_for_frame(void)
{
    VIDEO_PENDING = 1 << IRQ_FRAME;
    wait_for_interrupt(IRQ_FRAME);
}

/* VGA's proportions of porch and sync, at 59.94 Hz. For 640 by 480 this is VGA's own timing. */
static void program_timing(int width, int height)
{
    int h_total = width + width / 4, v_total = height + most(height * 3 / 32, 4);
    /* The registers are taken together as a frame ends, which must not find them half written. */
    if (VIDEO_STATUS & STATUS_V_BLANK)
        wait_for_frame();
    VIDEO_CLOCK_KHZ = nearest(h_total * v_total * 0.05994);
    VIDEO_H_ACTIVE = width;
    VIDEO_H_SYNC_START = width + width / 40;
    VIDEO_H_SYNC_END = width + width * 7 / 40;
    VIDEO_H_TOTAL = h_total;
    VIDEO_V_ACTIVE = height;
    VIDEO_V_SYNC_START = height + height / 48;
    VIDEO_V_SYNC_END = height + height / 48 + 2;
    VIDEO_V_TOTAL = v_total;
    VIDEO_SCAN_REPEAT = 1;
    VIDEO_FLAGS = 0;
    wait_for_frame();
}

static void resize_screen(int width, int height)
{
    if (width == FRAME_WIDTH && height == FRAME_HEIGHT)
        return;
    display_finish();
    if (has_frame_buffer())
        program_timing(width, height);
    FRAME_WIDTH = width;
    FRAME_HEIGHT = height;
    __queue_is_drawn = 0;
}

/* On DOS the console and the picture share one screen. */
static void tell_console(int is_graphics)
{
    __console.wipe_picture = is_graphics && __dialect == TURBO_C ? __wipe_screen : NULL;
    if (__text_screen)
        __text_screen->change_mode(is_graphics);
}

static void open_screen(int width, int height)
{
    graphdefaults();
    __reset_pages();
    __bgi_error = grOk;
    resize_screen(width, height);
    tell_console(1);
}

static int is_driver(int driver) { return driver >= CGA && driver <= PC3270; }

static int has_mode(int driver, int mode)
{
    return mode >= drivers[driver].first_mode && mode <= drivers[driver].last_mode;
}

void detectgraph(int *driver, int *mode)
{
    *driver = VGA;
    *mode = VGAHI;
    detected_width = FRAME_WIDTH;
    detected_height = FRAME_HEIGHT;
}

void setgraphmode(int mode)
{
    if (!has_mode(present_driver, mode)) {
        __bgi_error = grInvalidMode;
        return;
    }
    present_mode = mode;
    const struct driver *driver = &drivers[present_driver];
    if (present_driver == VGA && mode == VGAHI && detected_width)
        open_screen(detected_width, detected_height);
    else
        open_screen(driver->sizes[mode].width, driver->sizes[mode].height);
}

/* There is no driver file to look for, and a variable that was never set is taken as DETECT. */
void initgraph(int *driver, int *mode, const char *path)
{
    int ignored_driver = DETECT, ignored_mode;
    if (!driver || !mode) {
        driver = &ignored_driver;
        mode = &ignored_mode;
    }
    if (*driver == VGA && *mode >= VGA640 && *mode <= VGA1024)
        resize_screen(libgraph_sizes[*mode - VGA640].width, libgraph_sizes[*mode - VGA640].height);
    if (!is_driver(*driver) || !has_mode(*driver, *mode))
        detectgraph(driver, mode);
    present_driver = *driver;
    setgraphmode(*mode);
}

int (initwindow)(int width, int height, const char *title, int left, int top,
                 int double_buffered, int closes)
{
    int fitted_width = most(LEAST_SIDE, least(width, MOST_WIDTH));
    int fitted_height = most(LEAST_SIDE, least(height, MOST_HEIGHT));
    if (fitted_width != width || fitted_height != height)
        SYSTEM_WARN = (unsigned)"initwindow takes sizes from 16 x 16 to 2560 x 1600, so the "
                                "nearest of those is used";
    open_screen(fitted_width, fitted_height);
    detectgraph(&present_driver, &present_mode);
    if (double_buffered)
        setactivepage(1);
    return 0;
}

/* The picture stays up, to be looked at. */
void closegraph(void)
{
    display_finish();
    tell_console(0);
}

void restorecrtmode(void) { closegraph(); }

int getgraphmode(void) { return present_mode; }
int getmaxmode(void) { return drivers[present_driver].last_mode; }
char *getdrivername(void) { return drivers[present_driver].name; }

void getmoderange(int driver, int *lowest, int *highest)
{
    if (driver == CURRENT_DRIVER)
        driver = present_driver;
    *lowest = is_driver(driver) ? drivers[driver].first_mode : -1;
    *highest = is_driver(driver) ? drivers[driver].last_mode : -1;
}

char *getmodename(int mode)
{
    static char name[32];
    if (!has_mode(present_driver, mode))
        return "";
    const struct driver *driver = &drivers[present_driver];
    sprintf(name, "%d x %d %s", driver->sizes[mode].width, driver->sizes[mode].height,
            present_driver == VGA ? "VGA" : driver->name);
    return name;
}

int getmaxx(void) { return FRAME_WIDTH - 1; }
int getmaxy(void) { return FRAME_HEIGHT - 1; }
int getwindowwidth(void) { return FRAME_WIDTH; }
int getwindowheight(void) { return FRAME_HEIGHT; }
int getmaxwidth(void) { return GetSystemMetrics(SM_CXSCREEN); }
int getmaxheight(void) { return GetSystemMetrics(SM_CYSCREEN); }
