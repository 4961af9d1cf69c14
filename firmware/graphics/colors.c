/* Colours, the background and the palette.

   The background is pixel value 0. On DOS, setbkcolor changes what that value shows, and so what
   BLACK draws too. In WinBGIm it takes a cleardevice to change the screen, and BLACK stays black.
   A program of unknown dialect starts as on DOS, and is given the second behaviour once it clears
   the screen to a colour. So is any program where there is no lookup table to change. */
#include "bgi.h"

#define COLORS 16

static const struct palettetype default_palette = {COLORS, {
    EGA_BLACK, EGA_BLUE, EGA_GREEN, EGA_CYAN, EGA_RED, EGA_MAGENTA, EGA_BROWN, EGA_LIGHTGRAY,
    EGA_DARKGRAY, EGA_LIGHTBLUE, EGA_LIGHTGREEN, EGA_LIGHTCYAN, EGA_LIGHTRED, EGA_LIGHTMAGENTA,
    EGA_YELLOW, EGA_WHITE,
}};

/* What the program has changed. Bit i of `changed` says that entry i is in use. */
static struct { int ega, rgb; } entries[COLORS];
static unsigned changed;

/* What the lookup table held before, for the entries whose bit is in `overwritten`. */
static unsigned originals[COLORS], overwritten;

static int background, shown_background, black_stays_black;

/* As on a VGA card, only the low four bits of a colour's number count. */
static int tidy(int color) { return is_rgb(color) ? color : color & (COLORS - 1); }

/* An EGA number has the bits rgbRGB: a third and two thirds of each primary. */
static int rgb_of_ega(int ega)
{
    int rgb = 0;
    for (int i = 0; i < 3; i++)
        rgb |= ((ega >> i & 1) * 0xaa + (ega >> (i + 3) & 1) * 0x55) << 8 * i;
    return rgb;
}

static int rgb_of(int color)
{
    static const int standard[COLORS] = {
        0x000000, 0x0000aa, 0x00aa00, 0x00aaaa, 0xaa0000, 0xaa00aa, 0xaa5500, 0xaaaaaa,
        0x555555, 0x5555ff, 0x55ff55, 0x55ffff, 0xff5555, 0xff55ff, 0xffff55, 0xffffff,
    };
    if (is_rgb(color))
        return color & 0xffffff;
    color &= COLORS - 1;
    return changed >> color & 1 ? entries[color].rgb : standard[color];
}

/* A colour has one name, so that getpixel's answer can be compared with COLOR's. */
static int name_of(int rgb)
{
    for (int color = WHITE; color >= BLACK; color--)
        if (rgb_of(color) == rgb)
            return color;
    return DF_RGB(rgb);
}

static void write_lookup_table(int index, int rgb)
{
    if (!(overwritten >> index & 1))
        originals[index] = VIDEO_PALETTE(index);
    overwritten |= 1 << index;
    __note_drawing();
    DISPLAY(DF_PALETTE, index, rgb);
    __forget_pen();
}

static int has_lookup_table(void) { return has_frame_buffer() && FRAME_DEPTH != 24; }

static void show_background(void)
{
    if (background != shown_background && has_lookup_table())
        write_lookup_table(0, rgb_of(background));
    shown_background = background;
    __queue_is_drawn = 0;
}

void __reset_colors(void)
{
    for (int i = 0; i < COLORS; i++)
        if (overwritten >> i & 1)
            write_lookup_table(i, originals[i]);
    changed = background = shown_background = black_stays_black = 0;
}

/* Called as the screen is cleared. Returns whether the background must then be painted on. */
int __take_background(void)
{
    show_background();
    black_stays_black = background != BLACK && (__dialect != TURBO_C || !has_lookup_table());
    if (background == BLACK)
        return 0;
    if (has_frame_buffer())
        return FRAME_DEPTH == 24;
    SYSTEM_WARN = (unsigned)"the background stays dark: this display has no frame buffer, and only "
                            "lights the lines that it draws";
    return 0;
}

int __device_color(int color)
{
    color = tidy(color);
    if (!black_stays_black)
        return color;
    /* A beam draws dark on light as light on dark. */
    if (!has_frame_buffer())
        return color == shown_background ? BLACK : color == BLACK ? WHITE : color;
    return color == BLACK && shown_background != BLACK ? DF_RGB(rgb_of(BLACK)) : color;
}

int __background_color(void)
{
    int is_value_0 = background == shown_background
                  && !(black_stays_black && has_frame_buffer() && FRAME_DEPTH == 24);
    return is_value_0 ? 0 : __device_color(background);
}

int __color_of_pixel(unsigned value)
{
    unsigned depth = FRAME_DEPTH;
    if (depth == 24)
        return name_of(value);
    if (value == 0)
        return black_stays_black ? shown_background : BLACK;
    return depth >= 4 && value < COLORS ? value : name_of(VIDEO_PALETTE(value));
}

void setcolor(int color) { __bgi.color = tidy(color); }
int getcolor(void) { return __bgi.color; }
int getbkcolor(void) { return background; }
int getmaxcolor(void) { return WHITE; }

void setbkcolor(int color)
{
    background = tidy(color);
    if (!is_winbgim())
        show_background();
}

static void set_entry(int index, int ega, int rgb)
{
    entries[index].ega = ega;
    entries[index].rgb = rgb;
    changed |= 1 << index;
    write_lookup_table(index, rgb);
}

static int ega_of(int index)
{
    return changed >> index & 1 ? entries[index].ega : default_palette.colors[index];
}

void setpalette(int index, int color)
{
    if ((unsigned)index >= COLORS)
        __bgi_error = grError;
    else if (is_rgb(color))
        set_entry(index, ega_of(index), rgb_of(color));
    else
        set_entry(index, color & 63, rgb_of_ega(color));
}

/* A VGA's converters take six bits, where WinBGIm takes eight. */
static int level(int value) { return is_winbgim() ? value & 255 : (value & 63) * 255 / 63; }

/* On DOS the index is an EGA number, such as getpalette gives. A colour's own number serves too. */
void setrgbpalette(int index, int red, int green, int blue)
{
    int rgb = level(red) << 16 | level(green) << 8 | level(blue);
    for (int i = 0; i < COLORS; i++)
        if (index < COLORS ? i == index : ega_of(i) == index)
            set_entry(i, ega_of(i), rgb);
}

void setallpalette(const struct palettetype *palette)
{
    for (int i = 0; i < least(palette->size, COLORS); i++)
        if (palette->colors[i] != -1)
            setpalette(i, palette->colors[i]);
}

void getpalette(struct palettetype *palette)
{
    palette->size = COLORS;
    for (int i = 0; i < COLORS; i++)
        palette->colors[i] = ega_of(i);
}

struct palettetype *getdefaultpalette(void)
{
    static struct palettetype copy;
    copy = default_palette;
    return &copy;
}

int getpalettesize(void) { return COLORS; }

int COLOR(int red, int green, int blue)
{
    return name_of((red & 255) << 16 | (green & 255) << 8 | (blue & 255));
}

int RGB(int red, int green, int blue) { return COLOR(red, green, blue); }
int RED_VALUE(int color) { return rgb_of(color) >> 16; }
int GREEN_VALUE(int color) { return rgb_of(color) >> 8 & 255; }
int BLUE_VALUE(int color) { return rgb_of(color) & 255; }
int IS_BGI_COLOR(int color) { return (unsigned)color < COLORS; }
int IS_RGB_COLOR(int color) { return is_rgb(color); }
int converttorgb(int color) { return DF_RGB(rgb_of(color)); }
