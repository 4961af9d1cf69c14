import { describe, expect, test } from "vitest";
import { type Files, loadProgram, Machine } from "../../../src/index.ts";
import { firstLines } from "../../support/projects.ts";

function ran(name: string, source: string, { input = "", files = {} as Files } = {}) {
  const atBuild: string[] = [];
  const machine = new Machine(
    loadProgram(name, source, { files, onWarning: (warning) => atBuild.push(warning) }),
  );
  machine.type(input);
  machine.run();
  return { output: machine.output, fault: machine.fault, warnings: [...atBuild, ...machine.warnings] };
}

describe("a char * that points nowhere", () => {
  test.each([
    ["a.c", 'void main() { char *a, *b; gets(a); scanf("%s", b); printf("[%s %s]", a, b); }', "[one two]"],
    [
      "a.c",
      'char *a, *b = 0; void main() { sprintf(a, "%d", 12); itoa(34, b, 10); printf("[%s %s]", a, b); }',
      "[12 34]",
    ],
    ["a.c", 'void main() { char *a = NULL; a[0] = 65; a[1] = 0; printf("[%s]", a); }', "[A]"],
    ["a.c", 'void f(char *s) { *s = 66; } void main() { char *a; f(a); printf("[%s]", a); }', "[B]"],
    [
      "a.c",
      'void main() { char *a[2]; for (int i = 0; i < 2; i++) gets(a[i]); printf("[%s %s]", a[0], a[1]); }',
      "[one two]",
    ],
    [
      "a.cpp",
      'struct P { char *a; void ask() { cin >> a; } } p, q; void main() { p.ask(); q.ask(); printf("[%s %s]", p.a, q.a); }',
      "[one two]",
    ],
    // The heap would hold only a third as many rooms.
    [
      "a.c",
      'int f() { char *a; *a = 1; return *a; } void main() { int n = 0; while (n < 70000) n += f(); printf("[%d]", n); }',
      "[70000]",
    ],
  ])("gets room, with one warning: %s, %s", (name, source, expected) => {
    const { output, fault, warnings } = ran(name, source, { input: "one\ntwo\n" });
    expect(fault).toBeUndefined();
    expect(output).toContain(expected);
    expect(firstLines(warnings)).toEqual([
      expect.stringMatching(/^a\.c(pp)?:1:\d+: .*'a' points to no memory/),
    ]);
  });

  test("stays null where null is meant", () => {
    const source = `int isNull(char *s) { return !s; }
      int main() {
        char *none = NULL, *later, *last;
        later = 0;
        for (int i = 0; i < 2; i++) { if (i) printf("%d", isNull(last)); last = strchr("a", 'b'); }
        printf("%d%d", isNull(none), isNull(later));
      }`;
    expect(ran("a.c", source)).toEqual({ output: "111", fault: undefined, warnings: [] });
  });

  test("stays null where snprintf only measures", () => {
    const source = `int main() {
      char *text = NULL;
      printf("%d ", snprintf(text, 0, "%d", 123));
      free(text);
    }`;
    expect(ran("a.c", source)).toEqual({ output: "3 ", fault: undefined, warnings: [] });
  });

  test("is still a fault if a call gave the null", () => {
    expect(ran("a.c", 'int main() { char *a = getenv("X"); strcpy(a, "x"); }').fault).toContain(
      "null pointer",
    );
  });
});

test("a for variable hides a global after its loop in Turbo C++, and not in g++", () => {
  const body =
    'main() { for (int i = 0; i < 3; i++); printf("%d", i); { int i = 5; printf("%d", i); } f(); }';
  const start = 'int i = 7; void f() { { for (int i = 0; i < 2; i++); } printf("%d", i); }';
  expect(ran("a.cpp", `${start} void ${body}`).output).toBe("357");
  expect(ran("a.cpp", `${start} int ${body}`).output).toBe("757");
});

test("printf prints the text of a string, and warns", () => {
  const { output, warnings } = ran(
    "a.cpp",
    'int main() { string s = "ab", none; printf("%s[%s]%s", s, none, s + "c"); }',
  );
  expect(output).toBe("ab[]abc");
  expect(warnings[0]).toMatch(/^a\.cpp:1:\d+: .*add \.c_str\(\)/);
});

test("a member array with no size gets room", () => {
  const source =
    'struct A { char a[], b; } x; void main() { x.b = 1; strcpy(x.a, "word"); printf("%s%d", x.a, x.b); }';
  const { output, warnings } = ran("a.cpp", source);
  expect([output, warnings]).toEqual(["word1", [expect.stringContaining("'a' has no size")]]);
});

test.each(["", "#include <stdlib.h>\n#include <stdio.h>\n"])(
  "min and max of whole numbers are whole in C, after %j",
  (headers) => {
    const source = `${headers}int main() { int a[] = {4, 5}; printf("%d %d %d %g", max(1, 2), a[min('a', 1)], max(7, 1) / 2, min(3, 2.5)); }`;
    expect(ran("a.c", source).output).toBe("2 5 3 2.5");
  },
);

test.each([
  ["a parameter called true", "int twice(int true) { return 2 * true; }\nvoid main() { cout << twice(2); }"],
  [
    "a friend with no semicolon",
    "class A { int n;\nfriend int f(A &a)\n};\nint f(A &a) { return a.n = 4; }\nvoid main() { A a; cout << f(a); }",
  ],
  [
    "WinBGIm's type for a colour",
    "int main() { colors turn = RED; int colors[] = {turn}; cout << colors[0]; }",
  ],
  [
    "variables with the names of later keywords",
    "void main() { int try = 1, catch = 2, or = 1; cout << try + catch + or; }",
  ],
  [
    "a template's parameter with no name",
    "template <typename T, typename = void> T f(T n) { return n; } int main() { cout << f(4); }",
  ],
  ["headers that it does not use", "#include <timer.h>\n#include <sys\\wait.h>\nint main() { cout << 4; }"],
  [
    "a virtual base that is inherited twice",
    `struct A { int n; A(int n = 0) : n(n) {} }; struct B : virtual A { B() : A(7) {} }; struct C : virtual A { void add() { n++; } };
    struct D : B, C { D() : A(3) {} }; int main() { D d; d.add(); cout << ((B &)d).n; }`,
  ],
])("a program may have %s", (_, source) => {
  expect(ran("a.cpp", source)).toEqual({ output: "4", fault: undefined, warnings: [] });
});

test.each(["_asm { mov ax, 3 }", "asm mov ax, 3;"])("%s is named as what it is", (line) => {
  for (const name of ["a.c", "a.cpp"])
    expect(() => ran(name, `void main() { ${line} }`)).toThrow("inline assembly");
});

test("a member with no type is an int, and a prefix ++ serves for a postfix one, each with a warning", () => {
  const source =
    "struct A { static n; void operator++() { n += 4; } } a; int A::n; void main() { a++; cout << a.n; }";
  const { output, warnings } = ran("a.cpp", source);
  expect(output).toBe("4");
  expect(warnings).toEqual([expect.stringContaining("'int' is assumed"), expect.stringContaining("prefix")]);
});

test("C++ takes the old way to define parameters", () => {
  const source = `int x = 9; int sum(x, y) { return x + y; }
    void show(n, text, scale) float scale; char *text; { cout << n * scale << text; }
    void main() { show(sum(1, 2), "cm", 0.5); }`;
  const { output, warnings } = ran("a.cpp", source);
  expect([output, warnings]).toEqual(["1.5cm", [expect.stringContaining("'int' is assumed")]]);
});

describe("setvect", () => {
  const keyHandler = (ending: string) => `void interrupt (*old)(...); volatile int last;
    void interrupt mine(...) { last = inportb(0x60); printf("%x ", inportb(0x60)); ${ending} }
    void main() {
      old = getvect(9); setvect(9, mine);
      while (last != 0xac) delay(5);
      setvect(9, old);
      while (kbhit()) putchar(getch());
    }`;

  // Scan code set 1, of the IBM PC's keyboard.
  test.each([
    ["old();", "1e 9e 2c ac az"],
    ["outportb(0x20, 0x20);", "1e 9e 2c ac "],
  ])("gives each press and release to a handler that ends with %s", (ending, expected) => {
    const machine = new Machine(loadProgram("a.cpp", keyHandler(ending)));
    machine.press("a", 1e6).release("a", 2e6).press("z", 4e7).release("z", 6e7);
    machine.run({ maxTimeNs: 2e8 });
    expect([machine.output, machine.warnings]).toEqual([expected, []]);
  });

  test.each([8, 0x1c])("ticks 18.2 times a second on %i, but not while disabled", (vector) => {
    const source = `volatile int ticks; void interrupt tick() { putpixel(ticks++, 0, RED); }
      void main() {
        int driver = DETECT, mode; initgraph(&driver, &mode, "");
        setvect(${vector}, tick); delay(520);
        disable(); delay(120); printf("%d %d", ticks, getpixel(8, 0)); enable();
      }`;
    expect(ran("a.c", source)).toEqual({ output: "9 4", fault: undefined, warnings: [] });
  });

  test("warns of a handler that nothing will call", () => {
    const { warnings } = ran("a.c", "void interrupt serial() {} void main() { setvect(0x0c, serial); }");
    expect(warnings).toEqual([expect.stringContaining("never be called")]);
  });
});

test("a null fill pattern erases", () => {
  const source = `void main() {
    int driver = DETECT, mode; initgraph(&driver, &mode, "");
    bar(0, 0, 9, 9); setfillpattern(0, 0); bar(0, 0, 4, 4); printf("%d %d", getpixel(2, 2), getpixel(7, 7));
  }`;
  expect(ran("a.c", source).output).toBe("0 15");
});

test("int86 reaches the BIOS's keyboard, clock and cursor", () => {
  const source = `union REGS r;
    void call(int number, int function) { r.h.ah = function; int86(number, &r, &r); }
    void main() {
      call(22, 0); printf("%d %c ", r.h.ah, r.h.al);
      call(22, 1); printf("%d ", r.x.flags & 64);
      delay(1000); call(0x1a, 0); printf("%d", r.x.dx);
      r.h.dl = 20; r.h.dh = 0; call(16, 2); r.x.dx = 0; call(16, 3); printf("%d", r.h.dl);
    }`;
  // A is key 30, and the clock ticks 18.2 times a second.
  expect(ran("a.c", source, { input: "a" })).toMatchObject({
    output: `${"30 a 64 18".padEnd(20)}20`,
    warnings: [],
  });
});

describe("a PC's ports", () => {
  test("0x60 gives the scan code of each press and release", () => {
    const source = `void main() {
      for (int last = 0, now; last != 0x81; last = now) if ((now = inportb(0x60)) != last) printf("%x ", now);
    }`;
    const machine = new Machine(loadProgram("a.c", source));
    for (const [index, key] of ["ArrowLeft", "z", "Space", "Escape"].entries())
      machine.press(key, 2e6 * index).release(key, 2e6 * index + 1e6);
    machine.run({ maxTimeNs: 2e7 });
    // Scan code set 1, of the IBM PC's keyboard.
    expect(machine.output).toBe("4b cb 2c ac 39 b9 1 81 ");
  });

  test("0x3da shows one vertical retrace a frame", () => {
    const source = `void retrace() { while (inportb(0x3da) & 8); while (!(inportb(0x3da) & 8)); }
      void main() { retrace(); long start = clock(); for (int i = 0; i < 3; i++) retrace(); printf("%ld", clock() - start); }`;
    // Three frames at 59.94 Hz take 50.05 ms.
    expect(ran("a.c", source).output).toMatch(/^5[01]$/);
  });

  test("any other stops the program", () => {
    expect(ran("a.c", "void main() { inportb(0x378); }").fault).toMatch(/^a\.c:1:.*only 0x60/);
  });
});

describe("a string of box characters or accented letters", () => {
  const warningsOf = (source: string) => {
    const warnings: string[] = [];
    loadProgram("a.cpp", source, { onWarning: (warning) => warnings.push(warning) });
    return firstLines(warnings);
  };

  test.each([
    'char map[2][20] = {"abc", "╔═╗"};\nint main() { return map[1][2]; }',
    'int main() { const char *s = "año";\nreturn strlen(s); }',
    'int main() { char s[9]; strcpy(s, "é");\nreturn s[0]; }',
    'int main() { string s = "été";\nreturn s.length(); }',
    'int main() {\nreturn "░▒▓"[1]; }',
    'void slowly(int x, const char *s) {\nputchar(s[x]); }\nint main() { slowly(abs(1), "¡Hola!"); }',
  ])("gives a warning where it is counted: %j", (source) => {
    expect(warningsOf(source)).toEqual([
      expect.stringMatching(/^a\.cpp:2:\d+: .*counts the bytes of a string/),
    ]);
  });

  test.each([
    'const char *menu[] = {"Opción", "Más"};\nint main() { puts(menu[1]); }',
    'void f() { char s[] = "año"; puts(s); }\nint main() { char s[] = "a"; return s[0]; }',
    'int main() { char s[] = "a"; /* "é" */ return s[0] + L"é"[0]; }',
  ])("gives none where it is only shown: %j", (source) => {
    expect(warningsOf(source)).toEqual([]);
  });
});
