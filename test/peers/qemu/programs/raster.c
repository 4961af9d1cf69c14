/* Lines and a recursive fill: branches, byte accesses and a deep stack. */
#include "runtime.h"

enum { WIDTH = 160, HEIGHT = 120 };
static unsigned char screen[HEIGHT][WIDTH];

static void line(int x, int y, int x_end, int y_end, int color) {
  int step_x = x < x_end ? 1 : -1, step_y = y < y_end ? 1 : -1;
  int dx = (x_end - x) * step_x, dy = (y_end - y) * step_y, p = dx - dy;
  for (screen[y][x] = color; x != x_end || y != y_end; screen[y][x] = color) {
    int twice = 2 * p;
    if (twice > -dy) p -= dy, x += step_x;
    if (twice < dx) p += dx, y += step_y;
  }
}

static int fill(unsigned x, unsigned y, int color) {
  if (x >= WIDTH || y >= HEIGHT || screen[y][x]) return 0;
  screen[y][x] = color;
  return 1 + fill(x + 1, y, color) + fill(x - 1, y, color) + fill(x, y + 1, color) + fill(x, y - 1, color);
}

int main(void) {
  for (int i = 1; i <= 2000; i++) {
    int x = next_random() % WIDTH, y = next_random() % HEIGHT;
    line(x, y, next_random() % WIDTH, next_random() % HEIGHT, i % 255 + 1);
    if (i % 5 == 0 && i < 50) print_hex(fill(y, y, i));
  }
  unsigned hash = 0;
  for (int y = 0; y < HEIGHT; y++)
    for (int x = 0; x < WIDTH; x++) hash = hash * 31 + screen[y][x];
  print_hex(hash);
  return hash % 100;
}
