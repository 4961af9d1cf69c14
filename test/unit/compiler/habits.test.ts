import { headers } from "virtual:firmware";
import { describe, expect, test } from "vitest";
import { buildC, runC } from "../../support/run-c.ts";
import { errorFrom, objectOf } from "./rig.ts";

type Habit = readonly [name: string, output: string, source: string];

function expectQuietRun(name: string, output: string, source: string): void {
  const warnings: string[] = [];
  objectOf(source, { systemHeaders: headers, onWarning: ({ message }) => warnings.push(message) }, name);
  expect(warnings).toEqual([]);
  expect(runC(source, { name, input: "7\n" })).toMatchObject({ output, exitCode: 0 });
}

const IN_BOTH: readonly Habit[] = [
  ["void main", "1", '#include<STDIO.H>\n#include<Conio.h>\nvoid main() { printf("1"); }'],
  ["main without a type", "1", 'main() { printf("1"); return 0; }'],
  [
    "no headers at all",
    "4 3.14 1 2 1",
    `int main() { FILE *out = stdout; time_t t = 0; bool on = true; char *p = NULL; DWORD n = (DWORD)2;
      fprintf(out, "%d %.2f %d %d %d", RED, M_PI, !p && on, (int)(sqrt(4) + t), n < INT_MAX); }`,
  ],
  [
    "globals with the library's names",
    "45",
    `#include <math.h>\n#include <graphics.h>\n#include <stdlib.h>\n#include <time.h>
    int y0 = 1, y1 = 2, yn = 3, j0 = 4, j1 = 5, time = 6, left = 7, count = 8, max = 9;
    float distance, right, string[2], vector, pair, stack, min, index, div, end, fixed, dec;
    int main() { string[0] = vector * pair; printf("%d", y0 + y1 + yn + j0 + j1 + time + left + count + max); }`,
  ],
  [
    "functions with the library's names",
    "3 5 2 1 L 9 C",
    `#include <math.h>\n#include <graphics.h>\n#include <stdlib.h>
    int round(float x) { return x + 0.5; }
    int abs(int n) { return n < 0 ? -n : n; }
    void swap(int *a, int *b) { int t = *a; *a = *b; *b = t; }
    int max(int a, int b, int c) { return a + b + c; }
    void line(int n) { printf("L "); }
    void circle(int x, int y, int r) { printf(" C"); }
    int main() { int a = 1, b = 2; swap(&a, &b); printf("%d %d %d %d ", round(2.6), abs(-5), a, b);
      line(1); printf("%d", max(2, 3, 4)); circle(1, 2, 3); }`,
  ],
  [
    "macros, enums and variables named like the library's constants",
    "9 8 7 3 1 0 5",
    `#define RED 9\n#define x 100\n#define size 5\n#define max(a, b) a
    #include <graphics.h>\n#include <math.h>\n#include <stdio.h>\n#include <stdlib.h>
    enum { TOP, BLUE = 8, INT_MAX }; int GREEN = 7; const double E = 2, M_PI = 3;
    typedef enum { FALSE, TRUE } BOOL; typedef struct { float a; } POINT;
    int main() { BOOL b = TRUE; POINT p = {0}; printf("%d %d %d %g %d %g %d", RED, BLUE, GREEN, M_PI, b, p.a, max(size, 1)); }`,
  ],
  [
    "a loop variable after its loop",
    "3 5 2 4",
    `int main() { for (int i = 0; i < 3; i++) {} printf("%d ", i); for (i = 0; i < 5; i++) { int other = i * 2; }
      printf("%d ", i); for (int i = 0; i < 2; i++) {} printf("%d ", i); for (int count = 0; count < 4;) count++; printf("%d", count); }`,
  ],
  [
    "an empty prototype",
    "2.5 3",
    'void show(); int main() { show(2.5, 3.9); } void show(float x, int n) { printf("%g %d", x, n); }',
  ],
  [
    "a declaration between cases",
    "2",
    'int main() { switch (2) { case 1: ; int n = 1; break; case 2: n = 2; printf("%d", n); } }',
  ],
  [
    "far and near, as keywords and as names",
    "ab 12",
    `char far *text = "ab"; void far pascal show(char huge *p) { printf("%s ", p); }
    int main() { int near = 2, far = 3; show((char far *)text); printf("%d", near * far * near); }`,
  ],
  [
    "paths with stray backslashes",
    "CCc",
    String.raw`void use(char *path) { putchar(*path); }
    int main() { use("C:\Users\xyz\TC\BGI"); use("C:\TC\BGI\");
      use("c:\turboc3\bgi"); }`,
  ],
  [
    "its own bool, as a typedef",
    "4",
    'typedef int bool;\n#define true 1\nint main() { bool b = true; printf("%d", b * sizeof b); }',
  ],
  [
    "its own bool, as an enum",
    "1",
    'enum bool { false, true }; int main() { enum bool b = true; printf("%d", b != false); }',
  ],
  ["curly quotes", "a “b” c", 'int main() { printf(“a ”); printf("“b” "); putchar(‘c’); }'],
  [
    "a struct named like a function of the library",
    "3",
    'struct rand { int n; }; int main() { struct rand r = {3}; struct time now; rand(); printf("%d", r.n); }',
  ],
];

const IN_CPP: readonly Habit[] = [
  ["cout without std", "8\n", "#include<iostream.h>\nvoid main() { int n; cin>>n; cout<<n+1<<endl; }"],
  ["a bare struct name", "2", 'struct p { int x; }; int main() { p a; a.x = 2; printf("%d", a.x); }'],
  [
    "members and methods named like the library's functions, and like their class",
    "5 2",
    `class a { public: int a, time, string; void sort(int n) { a = n; } int getx() { return a; } int abs(int n) { return ::abs(n); } };
    int main() { a one; one.sort(5); cout << one.getx() << ' ' << one.abs(-2); }`,
  ],
  [
    "its own swap and min beside the library's",
    "21 b 1.5 0",
    `using namespace std; void swap(int *a, int *b) {} int min(int, int) { return 0; }
    int main() { int a = 1, b = 2; string s = "a", t = "b"; swap(a, b); swap(s, t);
      cout << a << b << ' ' << s << ' ' << min(1.5, 2.5) << ' ' << min(a, b); }`,
  ],
  [
    "a class named like a function of the library",
    "ab",
    `class putch { public: putch(int c) { ::putch(c); putch(c + 1); } };
    int main() { class putch p('a'); }`,
  ],
  ["max of an int and a float", "2.5", "int main() { cout << max(1, 2.5f); }"],
  [
    "a function that is defined after its call",
    "4",
    "int main() { int n = 2; twice(n); cout << n; } void twice(int &n) { n *= 2; }",
  ],
  [
    "contest macros",
    "8 3\n",
    `#include <bits/stdc++.h>\n#define int long long\n#define endl "\\n"\n#define all(v) v.begin(), v.end()
    using namespace std; signed main() { ios_base::sync_with_stdio(false); cin.tie(NULL);
      vector<int> v = {3, 1}; sort(all(v)); cout << sizeof v[0] << ' ' << v[1] << endl; }`,
  ],
  ["NULL as a character", "0", "int main() { char c = NULL; cout << (c != NULL); }"],
  ['extern "C"', "1", 'extern "C" {\n#include <stdio.h>\nint putchar(int); } int main() { putchar(49); }'],
];

describe.each(["lab.c", "LAB.CPP"])("in %s", (name) => {
  test.each([...IN_BOTH, ...IN_CPP])("%s", (_, output, source) => expectQuietRun(name, output, source));

  test("a value returned from void draws one warning", () => {
    const warnings: string[] = [];
    objectOf(
      "void main() { return 0; }",
      { systemHeaders: headers, onWarning: ({ message }) => warnings.push(message) },
      name,
    );
    expect(warnings).toEqual([expect.stringContaining("is void")]);
  });
});

test.each([
  ["lab.cc", "int main()", "2.5"],
  ["lab.cpp", "void main()", "2"],
  ["LAB.C", "int main()", "2"],
])("in %s with %s, abs(-2.5) is %s", (name, head, output) => {
  expect(runC(`${head} { cout << abs(-2.5); }`, { name }).output).toBe(output);
});

test("an error in a C file is told in the language that the file uses", () => {
  const errorIn = (source: string) => errorFrom(() => buildC(source));
  expect(errorIn("#include <iostream.h>\nvoid main() {\n cout << missing; }")).toMatchObject({
    line: 3,
    column: 10,
  });
  expect(errorIn("void main() { int new = RED;\n missing++; }")).toMatchObject({ line: 2, column: 2 });
});
