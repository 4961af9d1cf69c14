/* Reads through a null pointer three calls down. The test knows these line numbers. */
#include "runtime.h"

static int *volatile nowhere;

__attribute__((noipa)) static int last(void) { return *nowhere; }

__attribute__((noipa)) static int descend(int depth) {
  if (depth == 0) return last() ^ 5;
  return descend(depth - 1) ^ depth;
}

int main(void) {
  return descend(1) + 1;
}
