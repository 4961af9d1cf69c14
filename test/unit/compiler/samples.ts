/** Small programs over the whole language, each with what its `main` returns. */
export const SAMPLES: readonly (readonly [name: string, result: number, source: string])[] = [
  [
    "plain char is signed, and narrow types wrap",
    -56 + 44 + 1,
    `int main(void) { char c = 100; unsigned char u = 200; _Bool b = 0.5; c *= 2; u += 100; return c + u + b; }`,
  ],
  [
    "division rounds toward zero",
    -3 * 100 - 1 * 10 - 7,
    `int main(void) { int n = -7; return n / 2 * 100 + n % 2 * 10 + n % 8; }`,
  ],
  [
    "the usual conversions",
    0b0110,
    `int main(void) { int n = -1; unsigned u = 1; long long w = 1; unsigned char c = 1;
      return (n < u) << 3 | (n < w) << 2 | (n < c) << 1 | (n < sizeof n); }`,
  ],
  [
    "long long carries between its words",
    0x1ffff + 0x7fff,
    `int main(void) { unsigned long long a = 0xffffffffu; int n = 47; a += a; a <<= 32;
      long long b = 0x7fffffff; b *= b; return (a >> 47) + (b >> n); }`,
  ],
  [
    "float rounds at each step",
    1,
    `int main(void) { float big = 16777216, one = 1; double wide = big; return big + one == big && wide + one != big; }`,
  ],
  [
    "every ordering of a NaN is false",
    1,
    `int main(void) { double n = __builtin_nan(""), x = 1; return (n < x) + (n <= x) + (n > x) + (n >= x) + (n == n) + (n != n); }`,
  ],
  [
    "square roots and magnitudes",
    12 + 3 + 2,
    `int main(void) { double a = 144, b = -3; float c = 4; static double top = __builtin_inf();
      return __builtin_sqrt(a) + __builtin_fabs(b) + __builtin_sqrtf(c) + 1 / top; }`,
  ],
  [
    "structs pass and return by value",
    21 * 100 + 12,
    `struct pair { int a, b; char pad[100]; };
    struct pair swap(struct pair p) { int t = p.a; p.a = p.b; p.b = t; return p; }
    int main(void) { struct pair p = {1, 2}, q = swap(p); return (q.a * 10 + swap(p).b) * 100 + p.a * 10 + p.b; }`,
  ],
  [
    "bit-fields wrap, keep their sign and spare their neighbours",
    -3 + 10 * 1 + 100 * 9 + 4000,
    `struct flags { int s : 3; unsigned u : 2, v : 4; };
    int main(void) { struct flags f = {.v = 9}; f.s = 5; f.u = 3; f.u += 2; return f.s + 10 * f.u + 100 * f.v + 1000 * sizeof f; }`,
  ],
  [
    "unions, anonymous members and offsetof",
    0x34 + 0x12 + 8,
    `struct s { char c; double d; union { int word; struct { char low, high; }; }; int rest[]; };
    int main(void) { struct s v = {.word = 0x1234}; return v.low + v.high + __builtin_offsetof(struct s, d); }`,
  ],
  [
    "designators, elided braces and overrides",
    3 + 50 + 700 + 0 + 40000,
    `struct row { int n, cells[2]; } rows[] = {1, 2, 3, [2].cells[1] = 5, 7, [1].n = 9, [1] = {.cells = {8}}};
    int main(void) { return rows[0].cells[1] + 10 * rows[2].cells[1] + 100 * rows[3].n + rows[1].n + 10000 * (sizeof rows / sizeof *rows); }`,
  ],
  [
    "a union holds only the member named last",
    5 + 0 + 20,
    `union u { struct { int a, b; } s; int w[2]; };
    int main(void) { union u x = {.s = {1, 2}, .w[0] = 5}, y = {.s.b = 2, .s.a = 1}; return x.w[0] + 100 * x.w[1] + 10 * y.s.b; }`,
  ],
  [
    "addresses in static data, and compound literals",
    30 + 99 + 5 + 2,
    `int table[] = {10, 20, 30}, *last = &table[1] + 1, *made = (int[]){4, 5}; char *text = "abc" + 2;
    int main(void) { return *last + *text + made[1] + (struct { int x, y; }){1, 2}.y; }`,
  ],
  [
    "strings are writable, and wide ones hold code points",
    88 + 0x20ac + 4,
    `int main(void) { char *s = "abc"; s[0] = 'X'; return s[0] + L"a€"[1] + sizeof "€"; }`,
  ],
  [
    "arguments beyond the registers, through a pointer",
    1 + 9 + 20 + 100,
    `int f(int a, int b, int c, int d, int e, int g, int h, long long i, int j, double k) { return a + (int)(i >> 32) + 2 * j + k; }
    int main(void) { int (*p[])(int, int, int, int, int, int, int, long long, int, double) = {f}; return (*p[0])(1, 2, 3, 4, 5, 6, 7, 9LL << 32, 10, 100); }`,
  ],
  [
    "variadics",
    1 + 2 + 3 + 4 + 1,
    `struct box { int n; };
    int sum(int count, ...) { __builtin_va_list list, copy; __builtin_va_start(list, count); __builtin_va_copy(copy, list);
      int total = __builtin_va_arg(list, int); total += __builtin_va_arg(list, double); total += __builtin_va_arg(list, long long) >> 32;
      total += __builtin_va_arg(list, struct box).n; __builtin_va_end(list); return total + __builtin_va_arg(copy, int); }
    int main(void) { return sum(4, (char)1, 2.5f, 3LL << 32, (struct box){4}); }`,
  ],
  [
    "variable-length arrays, which a loop does not pile up",
    23 + 4000 * 3 * 4,
    `int corner(int h, int w, int grid[h][w]) { return grid[h - 1][3]; }
    int main(void) { int h = 3, w = 4000, last = 0;
      for (int i = 0; i < 2000; i++) { int grid[h][w]; char after[w]; grid[2][3] = 23; after[w - 1] = 1; last = corner(h, w, grid) + sizeof grid; if (i & 1) continue; }
      return last; }`,
  ],
  [
    "dense and sparse switches fall through",
    3 + 2 + 4 + 8 + 16 + 64 + 32 + 64 * 4,
    `int f(int n) { int r = 0; switch (n) { case 1: r += 1; case 2: r += 2; break; case 3: return 4; case 5: return 8;
      case 6: return 16; case 7: case 9: case 10: case 11: case 12: case 13: return 0; default: return 64; case -1000: case 1 << 20: return 32; } return r; }
    int main(void) { int t = f(-1000); for (int i = 0; i < 16; i++) t += f(i); return t; }`,
  ],
  [
    "goto carries a variable back past its declaration",
    42,
    `int main(void) { int again = 0, result = 0;
    top: { int noise = again * 3 + 1; result += noise - noise; } if (again) goto use; int kept = 42; again = 1; goto top; use: return kept + result; }`,
  ],
  [
    "static locals, tentative definitions and enums",
    3 + 7 + 6,
    `int shared; int shared = 7; int shared; enum { A = 5, B };
    int count(void) { static int n; return ++n; } int main(void) { count(); count(); return count() + shared + B; }`,
  ],
  [
    "old-style definitions and implicit int",
    44 + 5,
    `half(c, x) char c; float x; { return c + x / 2; } main() { return half(300, 10.0f); }`,
  ],
  [
    "inlined functions keep their own parameters",
    5 * 100 + 15 + 120,
    `static inline int sum(int n) { int t = 0; while (n) t += n--; return t; }
    static inline int fact(int n) { return n ? n * fact(n - 1) : 1; } int main(void) { int n = 5, s = sum(n); return n * 100 + s + fact(n); }`,
  ],
  [
    "an if is a block of its own",
    35,
    `int main(void) { int n = 0; if (sizeof(enum { E = 30 })) n = E; enum { E = 5 }; return n + E; }`,
  ],
  ["void main exits with 0", 0, `int seven(void) { return 7; } void main() { seven(); }`],
  [
    "a typedef name can be hidden, and __func__ is the function's",
    3 + 109,
    `typedef int T; int main(void) { T T = 3; { return T * 1 + __func__[0]; } }`,
  ],
  [
    "a const variable can size an array",
    12,
    `const int n = 3; int a[n] = {1, 2, 3}; int main(void) { return sizeof a; }`,
  ],
  [
    "macros",
    9,
    `#define SQUARE(x) ((x) * (x))\n#define NAME(a, b) a##b\n#if defined SQUARE && 2 > 1\nint NAME(ma, in)(void) { return SQUARE(1 + 2); }\n#endif`,
  ],
];
