/* The terminal's screen: 4096 by 3120 units from the bottom left, with a beam that is also the cursor. */
#ifndef SCREEN_H
#define SCREEN_H

#define WIDTH 4096
#define HEIGHT 3120

void screen_open(void);
void screen_erase(void);

void move_beam(int x, int y);
void draw_vector(int x, int y);
void draw_dot(int x, int y);
void step_beam(int dx, int dy, int is_lit);

/* The low bits of ESC ` to ESC w; 0 to 3 for ESC 8 to ESC ;; and per cent. */
void set_line_code(int code);
void set_character_size(int size);
void set_brightness(int percent, int is_defocused);
void reset_brightness(void);
void use_second_margin(void);

void print_character(int code);
void move_cursor(int columns, int lines);
void return_to_margin(void);

#endif
