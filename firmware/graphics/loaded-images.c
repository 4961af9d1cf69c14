/* The IMAGE of the WinBGIm that comes with MinIDE: a picture in memory, for putimage to draw. */
#include <stdlib.h>

#include "bgi.h"
#include "picture.h"

struct loaded_image {
    unsigned kind;
    int width, height;
    unsigned pixels[];
};

static struct loaded_image *new_image(int width, int height)
{
    if (width < 1 || height < 1 || width > LONGEST_ROW || height > LONGEST_ROW)
        return NULL;
    struct loaded_image *image = malloc(sizeof *image + sizeof(unsigned) * width * height);
    if (!image) {
        SYSTEM_WARN = (unsigned)"there is no memory left for an IMAGE, so it is null";
        return NULL;
    }
    image->kind = LOADED_IMAGE;
    image->width = width;
    image->height = height;
    return image;
}

static unsigned pixel_of(int color) { return OPAQUE_PIXEL | converttorgb(color); }

IMAGE *createimage(int width, int height, int color)
{
    struct loaded_image *image = new_image(width, height);
    unsigned pixel = pixel_of(color);
    for (int i = 0; image && i < width * height; i++)
        image->pixels[i] = pixel;
    return image;
}

IMAGE *loadBMP(const char *name)
{
    struct picture picture;
    struct loaded_image *image = NULL;
    if (__open_picture(name, &picture))
        image = new_image(picture.width, picture.height);
    if (image) {
        DISK_ADDRESS = (unsigned)image->pixels;
        DISK_LENGTH = sizeof(unsigned) * image->width * image->height;
    }
    return image;
}

void freeimage(IMAGE *image) { free(image); }

/* A file that was missing has had its warning, and its null IMAGE is taken as an empty one. */
int imagewidth(const IMAGE *image) { return image ? ((struct loaded_image *)image)->width : 0; }
int imageheight(const IMAGE *image) { return image ? ((struct loaded_image *)image)->height : 0; }

static unsigned *pixel_at(const IMAGE *image, int x, int y)
{
    int is_inside = x >= 0 && x < imagewidth(image) && y >= 0 && y < imageheight(image);
    return is_inside ? &((struct loaded_image *)image)->pixels[y * imagewidth(image) + x] : NULL;
}

int imagegetpixel(const IMAGE *image, int x, int y)
{
    const unsigned *pixel = pixel_at(image, x, y);
    return pixel ? COLOR(*pixel >> 16, *pixel >> 8, *pixel) : BLACK;
}

void imageputpixel(IMAGE *image, int x, int y, int color)
{
    unsigned *pixel = pixel_at(image, x, y);
    if (pixel)
        *pixel = pixel_of(color);
}

/* A size of 0 keeps the picture's proportions. TRANSPARENT_PUT leaves out its first pixel's colour. */
void __put_loaded_image(int left, int top, const void *given, int operation, int width, int height)
{
    const struct loaded_image *image = given;
    if (width == 0)
        width = height == 0 ? image->width : most(height * image->width / image->height, 1);
    if (height == 0)
        height = most(width * image->height / image->width, 1);
    struct picture picture = {image->width, image->height, image->pixels,
                              operation == TRANSPARENT_PUT ? image->pixels[0] : 0};
    /* Without a lookup table, a pixel's value is its colour, and can be combined with another. */
    PORT_RASTER_OP = FRAME_DEPTH == 24 && operation <= NOT_PUT ? operation : RASTER_COPY;
    __draw_picture(picture, left, top, left + width - 1, top + height - 1);
    PORT_RASTER_OP = RASTER_COPY;
}
