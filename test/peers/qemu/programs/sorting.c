/* Quicksort through a function pointer, a switch table and a checksum: calls, loads and shifts. */
#include "runtime.h"

enum { COUNT = 10000 };
static short values[COUNT];

static int ascending(int a, int b) { return a - b; }
static int (*volatile order)(int, int) = ascending;

static void sort(short *first, short *last) {
  if (first >= last) return;
  short pivot = first[(last - first) / 2], *left = first, *right = last;
  while (left <= right) {
    while (order(*left, pivot) < 0) left++;
    while (order(*right, pivot) > 0) right--;
    if (left > right) break;
    short held = *left;
    *left++ = *right;
    *right-- = held;
  }
  sort(first, right);
  sort(left, last);
}

static unsigned mix(unsigned sum, int value) {
  switch (value & 7) {
    case 0: return sum + value / 7;
    case 1: return sum ^ value % 13;
    case 2: return sum << 5 | sum >> 27;
    case 3: return (long long)(int)sum * value >> 20;
    case 4: return sum - (signed char)value;
    case 5: return ~sum;
    default: return sum * 33 + value;
  }
}

int main(void) {
  for (int i = 0; i < COUNT; i++) values[i] = next_random();
  sort(values, values + COUNT - 1);
  unsigned sum = 0;
  for (int i = 0; i < COUNT; i++) sum = mix(sum, values[i]);
  print_hex(sum);
  print_hex(values[COUNT / 2]);
  return 0;
}
