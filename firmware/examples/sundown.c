/* Sundown: a flight over a grid, drawn as each kind of tube draws best

   A raster fills areas, and redraws the ground on the page that is not on show. A vector display has
   only lines, and draws them all again for each frame. A storage tube writes the landscape once, and
   flies the dart in write-through, which leaves no mark. */
#include <display-file.h>
#include <flyback.h>

/* The picture is 640 by 480, whatever the mode. */
#define BEYOND 700
#define HORIZON 310
#define SUN_Y 222
#define SUN_RADIUS 118
#define COUNT(array) (int)(sizeof array / sizeof *array)

/* Filled areas need a frame buffer, and enough colours to tell them apart. */
static int can_fill;

/* The colour `part` hundredths of the way from one to another. */
static int blend(int from, int to, int part)
{
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8)
        rgb |= ((from >> shift & 255) * (100 - part) + (to >> shift & 255) * part) / 100 << shift;
    return rgb;
}

static void use(int rgb) { DISPLAY(DF_COLOR, DF_RGB(rgb)); }

static void box(int left, int right, int top, int bottom)
{
    DISPLAY(DF_FILLPOLYGON, left, top, right, top, right, bottom, left, bottom);
}

/* A level line. A raster fills a row much faster than it steps along one. */
static void rule(int left, int right, int y)
{
    if (can_fill)
        box(left, right + 1, y, y + 1);
    else
        DISPLAY(DF_LINE, left, y, right, y);
}

static void draw_sky(void)
{
    for (int y = 0; can_fill && y < HORIZON; y += 5) {
        int part = 200 * y / HORIZON;
        use(part < 100 ? blend(0x202878, 0x7030a8, part) : blend(0x7030a8, 0xff6080, part - 100));
        box(0, BEYOND, y, y + 5);
    }
    use(0xd0e0ff);
    for (unsigned star = 0, seed = 7; star < 60; star++) {
        seed = seed * 1103515245 + 12345;
        int x = (seed >> 8) % 640, y = (seed >> 20) % 200;
        if (x < 130 || x > 510)
            DISPLAY(DF_POINT, x, y);
    }
}

/* Row by row, with ever wider gaps towards the bottom. */
static void draw_sun(void)
{
    for (int y = SUN_Y - SUN_RADIUS + 1, step = can_fill ? 1 : 3; y < HORIZON; y += step) {
        int below = y - SUN_Y, half = SUN_RADIUS;
        if (below > -24 && (below + 24) % 16 >= 14 - (below + 24) / 16)
            continue;
        while (half * half + below * below > SUN_RADIUS * SUN_RADIUS)
            half--;
        use(blend(0xffe890, 0xff6430, (below + SUN_RADIUS) / 8 * 4));
        rule(320 - half, 320 + half, y);
    }
}

/* Each has a peak, a foot on either side, and a ridge that comes down in front. */
static void draw_mountains(void)
{
    static const struct { int left, x, y, ridge, right; } mountains[] = {
        {0, 44, 226, 62, 112},     {112, 150, 262, 142, 196},
        {440, 478, 272, 484, 516}, {516, 586, 208, 566, 639},
    };
    for (int i = 0; i < COUNT(mountains); i++) {
        int left = mountains[i].left, right = mountains[i].right, ridge = mountains[i].ridge;
        int x = mountains[i].x, y = mountains[i].y, waist = (y + HORIZON) / 2;
        if (can_fill) {
            use(x < 320 ? 0x1c1860 : 0x38349c);
            DISPLAY(DF_FILLPOLYGON, left, HORIZON, x, y, ridge, HORIZON);
            use(x < 320 ? 0x38349c : 0x1c1860);
            DISPLAY(DF_FILLPOLYGON, ridge, HORIZON, x, y, right, HORIZON);
        }
        use(0x60e0ff);
        DISPLAY(DF_POLYGON, left, HORIZON, x, y, ridge, HORIZON, (left + x) / 2, waist);
        DISPLAY(DF_POLYGON, right, HORIZON, x, y, ridge, HORIZON, (right + x) / 2, waist);
    }
}

/* Each letter is one stroke, through pairs of digits: so far across, and so far down. */
static void draw_title(int left, int top, int rgb)
{
    static const char *const letters[] = {
        "060040000333", "000646", "0023402326", "0333424130000636454433", "0601103041464303",
        "401001051646", "00060313401346",
    };
    static const int starts[] = {4, 54, 94, 146, 200, 254, 306};
    use(rgb);
    for (int i = 0; i < COUNT(letters); i++) {
        for (const char *point = letters[i]; *point; point += 2) {
            int across = point[0] - '0', down = point[1] - '0';
            int x = left + starts[i] + 9 * across - 2 * down, y = top + 7 * down;
            DISPLAY(point == letters[i] ? DF_MOVE : DF_DRAW, x, y);
        }
    }
}

static void draw_distance(void)
{
    draw_sky();
    draw_sun();
    draw_mountains();
    DISPLAY(DF_WIDTH, 4);
    if (can_fill)
        draw_title(153, 37, 0xff40c0);
    draw_title(150, 34, 0xffffff);
    DISPLAY(DF_WIDTH, 1);
}

/* A line across the ground is as far below the horizon as one over its distance. */
static void draw_ground(int ms)
{
    for (int y = HORIZON; can_fill && y < 500; y += 19) {
        use(blend(0x582090, 0x201458, (y - HORIZON) * 100 / 171));
        box(0, BEYOND, y, y + 19);
    }
    use(0xff60e0);
    for (int distance = 3000 - ms % 1000; distance < 12000; distance += 1000)
        rule(0, 639, HORIZON - 32 + 400000 / distance);
    for (int lane = -8; lane <= 8; lane++)
        DISPLAY(DF_LINE, 320 + 36 * lane, HORIZON, 320 + 160 * lane, 480);
    use(0xffd0f0);
    rule(0, 639, HORIZON);
}

/* Close to a sine of amplitude 100, with a period of 6000. */
static int wave(int ms)
{
    int part = ms % 3000, height = part * (3000 - part) / 22500;
    return ms / 3000 % 2 ? -height : height;
}

static void draw_dart(int ms)
{
    DISPLAY(DF_PUSH);
    DISPLAY_REAL(DF_ROTATE, wave(ms + 1500) * 0.16);
    DISPLAY_REAL(DF_TRANSLATE, 320 + wave(ms) * 1.1, 400);
    if (can_fill) {
        use(0x30b0e8);
        DISPLAY(DF_FILLPOLYGON, 0, -44, -76, 24, -12, 16, 0, 36, 12, 16, 76, 24);
        use(0x185898);
        DISPLAY(DF_FILLPOLYGON, 0, -44, -12, 16, 0, 36, 12, 16);
    }
    use(0xffffff);
    DISPLAY(DF_POLYGON, 0, -44, -76, 24, -12, 16, 0, -44, 76, 24, 12, 16);
    DISPLAY(DF_POLYGON, 0, -44, -12, 16, 0, 36, 12, 16);
    DISPLAY(DF_POP);
}

static int now_ms(void) { return TIMER_LOW / 1000; }

static void fly_on_raster(void)
{
    for (int frame = 0;; frame++) {
        DISPLAY(DF_DRAWPAGE, frame % 2);
        if (frame < 2)
            draw_distance();
        if (!can_fill) {
            use(0x000000);
            box(0, BEYOND, HORIZON, BEYOND);
        }
        draw_ground(now_ms());
        draw_dart(now_ms());
        DISPLAY(DF_SHOWPAGE, frame % 2);
        DISPLAY(DF_WAIT, DF_NEXT_FRAME);
        display_finish();
    }
}

static void fly_on_vectors(void)
{
    for (;;) {
        display_clear();
        draw_distance();
        draw_ground(now_ms());
        draw_dart(now_ms());
        display_finish();
    }
}

static void fly_on_storage(void)
{
    draw_distance();
    draw_ground(0);
    DISPLAY(DF_BEAM, DF_WRITE_THROUGH);
    for (;;) {
        draw_dart(now_ms());
        display_finish();
    }
}

int main(void)
{
    int is_raster = SYSTEM_FEATURES & HAS_FRAME_BUFFER;
    can_fill = is_raster && FRAME_DEPTH >= 8;
    DISPLAY(DF_WINDOW, 0, 479, 639, 0);
    if (is_raster)
        fly_on_raster();
    else if (SYSTEM_FEATURES & HAS_STORAGE)
        fly_on_storage();
    else
        fly_on_vectors();
}
