/** The guess at a program's dialect, and what follows from it. */
import { describe, expect, test } from "vitest";
import { formatDiagnostic } from "../../src/input/diagnostics.ts";
import { chooseDialect, DIALECTS, type Dialect } from "../../src/program/dialect.ts";
import { drawing, pictureOf } from "../support/pictures.ts";

const HEADER = "#include <graphics.h>\n";

function choose(files: Record<string, string>, given?: Dialect) {
  const warnings: string[] = [];
  const choice = chooseDialect(new Map(Object.entries(files)), given, (warning) =>
    warnings.push(formatDiagnostic(warning).split("\n")[0]),
  );
  return { choice, warnings };
}

describe("the guess", () => {
  test.each([
    ["a.cpp", "void main() { initwindow(9, 9); clrscr(); }", "winbgim", "it calls initwindow"],
    ["a.cpp", 'using namespace std; int main() { initgraph(&d, &m, "C:\\\\TC\\\\BGI"); }', "winbgim", "std"],
    ["a.cpp", "int main() { setcolor(COLOR(1, 2, 3)); }", "winbgim", "it calls COLOR"],
    ["a.cpp", "int main() { getch(); }", "winbgim", "without including conio.h"],
    ["a.cpp", 'int main() { outtext((char *)"a"); }', "winbgim", "casts a string"],
    ["a.cpp", "int main() { initgraph(&d, &m, NULL); }", "winbgim", "no BGI folder"],
    ["a.cpp", 'void main() { initgraph(&d, &m, ""); getch(); }', "turbo-c", "it has void main"],
    ["a.cpp", 'int main() { initgraph(&d, &m, ""); setbkcolor(BLUE); }', "turbo-c", "never clears"],
    ["a.c", "int main() { setfillstyle(1, RED); bar(0, 0, 9, 9); setbkcolor(RED); }", "winbgim", "a shape"],
    ["a.c", "int main() { setbkcolor(RED); setfillstyle(1, RED); bar(0, 0, 9, 9); }", "turbo-c", "never"],
    ["a.cpp", "#include <iostream.h>\nint main() {}", "turbo-c", "it includes iostream.h"],
    ["lab/LINE.CPP", "int main() {}", "turbo-c", "LINE.CPP is named"],
    ["a.c", "int main() { clrscr(); }", "turbo-c", "it calls clrscr"],
    ["a.c", 'int main() { /* initwindow(9, 9); */ puts("std::"); } // Sleep(1)', "turbo-c", "written in C"],
    ["a.cpp", "void gotoxy(int x, int y) {} int main() { bool b; gotoxy(1, 1); }", "winbgim", "bool"],
  ])("%s: %s", (name, text, dialect, reason) => {
    expect(choose({ [name]: HEADER + text }).choice).toMatchObject({
      dialect,
      isGiven: false,
      reason: expect.stringContaining(reason),
    });
  });

  test("reads every file", () => {
    const files = {
      "main.c": "int main() { open(); }",
      "ui.h": `${HEADER}void open() { initwindow(9, 9); }`,
    };
    expect(choose(files).choice?.dialect).toBe("winbgim");
  });

  test("is not made without graphics.h, nor against the user", () => {
    expect(choose({ "a.c": "void main() { clrscr(); }" }).choice).toBeUndefined();
    expect(choose({ "a.c": "int main() { initwindow(9, 9); }" }, "turbo-c").choice).toMatchObject({
      dialect: "turbo-c",
      isGiven: true,
    });
  });
});

describe("a 2-byte int", () => {
  const warningsFor = (statement: string, given?: Dialect) =>
    choose(
      {
        "a.c": `${HEADER}int n = 3, poly[] = {1, 2, 3, 4}, *p; char text[8], *s; short half[4];
          void main() {\n${statement}\n}`,
      },
      given,
    ).warnings;

  test.each([
    ["n = sizeof(poly) / 2;", 5],
    ["n = sizeof poly >> 1;", 5],
    ["drawpoly(sizeof(poly) / 4, poly);", 1],
    ["n = (sizeof(poly) / 2) / 2;", 6],
    ["fillpoly(sizeof(poly) / (2 * 2), poly);", 1],
    ["n = sizeof(poly) / 4; drawpoly(n, poly);", 1],
    ["p = malloc(n * 2);", 1],
    ["p = (int *)malloc(2 * n);", 5],
    ["p = calloc(n, 2);", 1],
    ["memcpy(p, poly, n * 2);", 1],
    ["qsort(poly, n, 2, compare);", 1],
    ["fread(&n, 2, 1, file);", 1],
  ])("is assumed by %s", (statement, column) => {
    expect(warningsFor(statement)).toEqual([
      expect.stringMatching(`^a.c:4:${column}: this assumes a 2-byte int`),
    ]);
  });

  test.each([
    "n = sizeof(poly) / sizeof(int) / 2;",
    "n = sizeof(poly) / 2 / sizeof *poly;",
    "n = sizeof(poly) / (2 * sizeof(int));",
    "n = sizeof(text) / 2 + sizeof(half) / 2;",
    "p = (int *)malloc(2 * n * sizeof(int));",
    "n = sizeof(poly) / 4; drawpoly(n / 2, poly);",
    "n = sizeof(poly) / 2 / 4 + sizeof(poly) / 20;",
    "s = malloc(n * 2);",
    "memset(poly, 2, sizeof poly);",
    "fread(poly, sizeof(int), 2, file);",
    "// n = sizeof(poly) / 2;",
  ])("is not assumed by %s", (statement) => {
    expect(warningsFor(statement)).toEqual([]);
  });

  test("is no matter for WinBGIm", () => {
    expect(warningsFor("n = sizeof(poly) / 2;", "winbgim")).toEqual([]);
  });
});

describe("the dialect decides", () => {
  const [BLACK, BLUE, WHITE] = [0, 0x0000aa, 0xffffff];

  test.each([
    ["turbo-c", 8, [BLUE, BLUE]],
    ["winbgim", 8, [BLACK, BLACK]],
    ["winbgim", 24, [BLACK, BLACK]],
  ] as const)("what setbkcolor does at once: %s at %i bits", (dialect, depth, colours) => {
    const { colourAt } = pictureOf(drawing("setbkcolor(BLUE); putpixel(1, 1, BLACK);"), { dialect, depth });
    expect([colourAt(0, 0), colourAt(1, 1)]).toEqual(colours);
  });

  test.each([
    ["turbo-c", WHITE],
    ["winbgim", BLACK],
    [undefined, BLACK],
  ] as const)("what BLACK is after a clear to white: %s", (dialect, colour) => {
    const { colourAt } = pictureOf(drawing("setbkcolor(WHITE); cleardevice(); putpixel(1, 1, BLACK);"), {
      dialect,
    });
    expect([colourAt(0, 0), colourAt(1, 1)]).toEqual([WHITE, colour]);
  });

  test("font sizes, which WinBGIm has a table for", () => {
    const program =
      drawing(`int fonts[] = {BOLD_FONT, TRIPLEX_FONT, SMALL_FONT, EUROPEAN_FONT}, sizes[] = {3, 10, 5, 1};
      for (int i = 0; i < 4; i++) { settextstyle(fonts[i], 0, sizes[i]); printf("%d ", textheight("A")); }
      settextstyle(BOLD_FONT, 0, 3); printf("%d", textwidth("Launch"));`);
    expect(pictureOf(program, { dialect: "winbgim" }).output).toBe(`24 124 12 19 ${6 * 14}`);
    expect(pictureOf(program, { dialect: "turbo-c" }).output).toMatch(/^45 124 12 33 /);
  });

  test("what a size above 10 is: in WinBGIm, a size of a later font", () => {
    const program = drawing('settextstyle(TRIPLEX_FONT, 0, 30); printf("%d", textheight("A"));');
    // The 30th after TRIPLEX_FONT's size 0, in rows of 11, is SANS_SERIF_FONT's size 8.
    expect(DIALECTS.map((dialect) => pictureOf(program, { dialect }).output)).toEqual(["124", "80"]);
  });

  test.each([
    ["while the screen is open", "clrscr();", undefined, 0],
    ["not after closegraph", "closegraph(); clrscr();", undefined, 15],
    ["not in WinBGIm", "clrscr();", "winbgim", 15],
  ] as const)("that clrscr wipes the picture: %s", (_, calls, dialect, value) => {
    const { machine } = pictureOf(drawing(`putpixel(5, 470, WHITE); ${calls}`), { dialect });
    expect(machine.pixel(5, 470)).toBe(value);
  });
});
