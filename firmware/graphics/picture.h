/* Pictures in full colour, whatever the screen's depth. */
#ifndef PICTURE_H
#define PICTURE_H

#define LONGEST_ROW 8192
#define OPAQUE_PIXEL 0xff000000

struct picture {
    int width, height;
    const unsigned *pixels; /* 0xaarrggbb, by rows; null for the picture that the disk has open */
    unsigned clear_pixel;   /* if not 0, pixels of this value are left out */
};

/* image-files.c */

/* Has the disk decode a file, and leaves it at the first pixel. Returns 0 if it cannot. */
int __open_picture(const char *name, struct picture *picture);

/* Stretched to a box in the viewport's coordinates. */
void __draw_picture(struct picture picture, int left, int top, int right, int bottom);

/* loaded-images.c. An IMAGE starts with this, which would be an absurd size for getimage's kind. */
#define LOADED_IMAGE 0xffffffff
void __put_loaded_image(int left, int top, const void *image, int operation, int width, int height);

#endif
