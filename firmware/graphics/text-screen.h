/* The console's text on the tube. text-screen.c keeps the cells, and text-cells.c paints them. */
#ifndef TEXT_SCREEN_H
#define TEXT_SCREEN_H

#include "../libc/console.h"

extern const struct text_screen __dos_screen;

struct cell {
    int code;
    unsigned char attribute;
};

/* Sizes the cells for the present mode, and gives the box of all that fit. */
struct cell_box __lay_out_cells(int most_rows);

void __paint_cell(int column, int row, struct cell cell);

/* These two need a frame buffer. They take the picture in the box along with its text. */
void __paint_background(struct cell_box box, int attribute);
void __move_cell_row(struct cell_box box, int from, int to);

#endif
