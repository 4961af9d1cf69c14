/* Draws the terminal's characters, and keeps those at the edges of the screen whole. */
#ifndef LETTERING_H
#define LETTERING_H

/* One of the four character sizes, and how many lines of it the screen has. */
struct cell {
    int width, height, lines;
};

/* (x, y) is the left end of the character's baseline. One near the right edge waits for the rest of its run. */
void letter(int x, int y, const struct cell *cell, int code);

/* Ends a run of characters that stand side by side, and draws those that are waiting. */
void finish_lettering(void);

#endif
