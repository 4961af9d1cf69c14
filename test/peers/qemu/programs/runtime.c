#include "runtime.h"

static int system_call(int number, int first, const void *second, int third) {
  register int a0 __asm__("a0") = first;
  register const void *a1 __asm__("a1") = second;
  register int a2 __asm__("a2") = third;
  register int a7 __asm__("a7") = number;
  __asm__ volatile("ecall" : "+r"(a0) : "r"(a1), "r"(a2), "r"(a7) : "memory");
  return a0;
}

void print_hex(unsigned value) {
  char text[9];
  for (int i = 0; i < 8; i++) text[i] = "0123456789abcdef"[value >> (28 - 4 * i) & 15];
  text[8] = '\n';
  system_call(64, 1, text, sizeof text);
}

void print_double(double value) {
  union { double value; unsigned words[2]; } bits = {value};
  print_hex(bits.words[1]);
  print_hex(bits.words[0]);
}

unsigned next_random(void) {
  static unsigned long long state = 1;
  state = state * 6364136223846793005ull + 1442695040888963407ull;
  return state >> 33;
}

void _start(void) {
  __asm__ volatile(".option push; .option norelax; la gp, __global_pointer$; .option pop" ::: "memory");
  system_call(93, main(), 0, 0);
}
