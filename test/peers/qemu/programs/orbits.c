/* Chaotic sums in both precisions, in which one wrong last bit soon changes every digit. */
#include "runtime.h"

static double orbit(int steps) {
  double x = 1, y = 0, vx = 0, vy = 0.6;
  while (steps--) {
    double r = __builtin_sqrt(x * x + y * y), pull = 0.001 / (r * r * r);
    vx -= pull * x, vy -= pull * y;
    x += 0.001 * vx, y += 0.001 * vy;
  }
  return x * vy - y;
}

static int escape_time(float cx, float cy) {
  float x = 0, y = 0;
  int n = 0;
  for (; n < 100 && x * x + y * y < 4; n++) {
    float next = x * x - y * y + cx;
    y = 2 * x * y + cy;
    x = next;
  }
  return n + (int)(x * 1000);
}

int main(void) {
  print_double(orbit(10000));
  unsigned hash = 0;
  for (int row = -20; row < 20; row++)
    for (int column = -40; column < 20; column++) hash = hash * 3 + escape_time(column / 20.0f, row / 17.0f);
  print_hex(hash);
  unsigned flags;
  __asm__ volatile("frflags %0" : "=r"(flags));
  return flags;
}
