#ifndef COLOURS_H
#define COLOURS_H

/* The pixel value for a display file's colour: an index, or DF_RGB(0xrrggbb). */
unsigned pixel_value(int colour);

void set_palette_entry(int index, unsigned rgb);

#endif
