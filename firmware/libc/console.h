/* What the console shares with graphics.h, and with the text screen that can show it on the tube. */
#ifndef CONSOLE_H
#define CONSOLE_H

#define MOST_COLUMNS 80
#define TEXT_MODE_ROWS 25
#define MOST_ROWS 30
#define NORMAL_ATTRIBUTE 0x07

/* Of character cells, from (1, 1) at the top left of the screen. */
struct cell_box { int left, top, right, bottom; };

struct console {
    struct cell_box screen, window;
    int column, row; /* of the text screen's cursor */
    int attribute;   /* 16 times the background, plus the text's colour */
    /* Set while a Turbo C program is in a graphics mode, where clrscr takes the picture too. */
    void (*wipe_picture)(void);
};
extern struct console __console;

struct text_screen {
    /* conio.h's own output is direct: it keeps to the window, and has the attribute's colours. */
    void (*write)(unsigned char byte, int is_direct);
    /* Brings `__console` up to date. It comes before any other use of that. */
    void (*settle)(void);
    void (*clear)(struct cell_box box);
    /* By one row: up if `direction` is 1, and down if it is -1. */
    void (*scroll)(struct cell_box box, int direction);
    /* A cell is two bytes: its character in code page 437, and its attribute. */
    void (*save)(struct cell_box box, unsigned char *cells);
    void (*restore)(struct cell_box box, const unsigned char *cells);
    /* graphics.h has opened or closed its screen. */
    void (*change_mode)(int is_graphics);
};

/* Null if the text goes to the console alone. A file in firmware/start is linked to say. */
extern const struct text_screen *const __text_screen;

#endif
