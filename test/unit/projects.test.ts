import { describe, expect, test } from "vitest";
import { whoDrew } from "../../src/debug/who-drew.ts";
import { type Files, loadProgram, loadProject, Machine, type ProjectOptions } from "../../src/index.ts";
import { insidesOf } from "../../src/library/machine.ts";
import { programsIn } from "../../src/program/project.ts";
import { cProgram, refusalOf } from "../support/machines.ts";

function run(files: Files, options?: ProjectOptions): Machine {
  const machine = new Machine(loadProject("game", files, options));
  machine.run();
  return machine;
}

const programsOf = (files: Record<string, string>) =>
  programsIn({ name: "game", files: new Map(Object.entries(files)) }).map(({ sources }) => sources);

const MAIN = "int main(void) { return 0; }";
const PRINTS_ANSWER = '#include <stdio.h>\n#include "part.h"\nint main(void) { printf("%d", answer()); }';
const ANSWER = "int answer(void) { return 42; }";

describe("a folder's program", () => {
  test("is its sources, with headers wherever they lie and in any letter case", () => {
    const files = {
      "src/main.c": PRINTS_ANSWER,
      "src/part.c": ANSWER,
      "include/PART.H": "int answer(void);",
    };
    expect(run(files).output).toBe("42");
  });

  test("leaves out a source that another includes, and what is hidden", () => {
    const files = { "a.c": `#include "B.C"\n${MAIN}`, "b.c": "", "c.c": "", ".git/d.c": MAIN, ".e.c": "" };
    expect(programsOf(files)).toEqual([["a.c", "c.c"]]);
  });

  test("is not misled by a main in a comment, or by a prototype", () => {
    expect(programsOf({ "a.c": MAIN, "b.c": `/* ${MAIN} */\nint main(void);\nvoid f(void) {}` })).toEqual([
      ["a.c", "b.c"],
    ]);
  });

  test.each([
    'char *help = "void main() { }";',
    "void Menu::main() {}",
    `#ifdef TEST\n${MAIN}\n#endif`,
    `#if 0\n#ifndef A\n#endif\n${MAIN}\n#endif`,
  ])("has a part in %j", (part) => {
    expect(programsOf({ "a.c": MAIN, "b.cpp": part })).toEqual([["a.c", "b.cpp"]]);
  });

  test.each([
    "auto main() -> int {}",
    "int main() try {} catch (...) {}",
    "int _tmain(int argc, _TCHAR *argv[]) {}",
    "#ifdef A\nint main(int argc, char **argv)\n#else\nint main()\n#endif\n{}",
    `#define DEMO\n#if defined(DEMO)\n${MAIN}\n#endif`,
  ])("starts at %j", (text) => {
    expect(programsOf({ "a.c": "", "b.cpp": text })).toEqual([["b.cpp", "a.c"]]);
  });

  test.each(["rest.h", "rest.c"])("starts at the source that includes the main of %s", (name) => {
    expect(programsOf({ "a.c": `#include "${name}"`, [name]: MAIN })).toEqual([["a.c"]]);
  });

  test("keeps a part whose namesake another program includes, and takes the nearest header", () => {
    const files = {
      "one/a.c": `#include "part.c"\n${MAIN}`,
      "one/part.c": "",
      "one/include/part.h": "#error wrong",
      "two/b.c": PRINTS_ANSWER,
      "two/part.c": ANSWER,
      "two/include/part.h": "int answer(void);",
    };
    expect(run(files, { sources: programsOf(files)[1] }).output).toBe("42");
  });

  test("reads the data nearest to its main, whichever source is named first", () => {
    const main = '#include <stdio.h>\nint main(void) { putchar(getc(fopen("level", "r"))); }';
    const files = { "lib/a.c": "", "game/src/main.c": main, "game/level": "7", level: "0" };
    expect(run(files, { sources: ["lib/a.c", "game/src/main.c"] }).output).toBe("7");
  });

  test("is not one of the two that come with WinBGIm's sources", () => {
    const library = {
      "bgi.cxx": 'int main() { system("g++ -lbgi"); }',
      "main.cxx": "void draw_iris() {}\nint WinMain() {}",
    };
    expect(programsOf({ ...library, "bgi.vcxproj": '"main.cxx"', "game.cpp": MAIN })).toEqual([["game.cpp"]]);
  });

  test("takes the parts of its own directory, and those that belong to no program", () => {
    const files = { "one/a.c": MAIN, "one/lib/p.c": "", "two/b.c": MAIN, "two/q.c": "", "shared/r.c": "" };
    expect(programsOf(files)).toEqual([
      ["one/a.c", "shared/r.c", "one/lib/p.c"],
      ["two/b.c", "shared/r.c", "two/q.c"],
    ]);
  });

  test("is the one that a project file lists, with only the parts that it lists", () => {
    const listing = "[Unit1]\r\nFileName=main.c\r\n[Unit2]\r\nFileName=lib\\part.c\r\n";
    const files = { "main.c": PRINTS_ANSWER, "lib/part.c": ANSWER, "part.h": "int answer(void);" };
    expect(run({ ...files, "old.c": MAIN, "part - Copy.c": ANSWER, "game.dev": listing }).output).toBe("42");
  });

  test("has to be named where there are several, or none", () => {
    expect(refusalOf(() => run({ "a.c": MAIN, "b.cpp": MAIN }))).toMatch(
      /^game: holds 2 programs.*a\.c, b\.cpp/,
    );
    expect(refusalOf(() => run({ "a.c": ANSWER }))).toBe(
      "game: has no C or C++ file with a function called 'main'",
    );
    expect(run({ "a.c": "nonsense main() {", "b.c": MAIN }, { sources: ["b.c"] }).fault).toBeUndefined();
  });

  test("uses Flyback's graphics.h in place of a copy of WinBGIm's", () => {
    const copy = "#include <nowhere.h>\nvoid getarccoords(arccoordstype *);";
    const machine = run({
      "a.c": '#include "graphics.h"\nint main(void) { putpixel(1, 2, RED); }',
      "graphics.h": copy,
    });
    expect(machine.pixel(1, 2)).toBe(4);
  });
});

describe("the right file is named", () => {
  const withPart = (part: string) => ({
    "main.c": cProgram("part();", "void part(void);"),
    "lib/part.c": part,
  });

  test("by an error", () => {
    expect(refusalOf(() => run(withPart("void part(void) {\n  1 +;\n}")))).toMatch(/^lib\/part\.c:2:6: /);
  });

  test("by a fault, with its line", () => {
    expect(run(withPart("void part(void) {\n  *(int *)0 = 1;\n}")).fault).toMatch(
      /^lib\/part\.c:2:\d+: null pointer.*\n +\*\(int \*\)0 = 1;/,
    );
  });

  test("by who drew a pixel", () => {
    const machine = run(withPart("#include <graphics.h>\nvoid part(void) {\n  line(0, 5, 9, 5);\n}"));
    expect(whoDrew(insidesOf(machine), { x: 4, y: 5 })?.place).toMatchObject({ file: "lib/part.c", line: 3 });
  });

  test("where a function is defined in a file that was left out", () => {
    const files = withPart("void part(void) {}");
    expect(refusalOf(() => run(files, { sources: ["main.c"] }))).toMatch(/'part' .*lib\/part\.c/);
  });

  test("where a header's name fits two files", () => {
    const files = { "main.c": PRINTS_ANSWER, "a/part.h": "", "b/part.h": "" };
    expect(refusalOf(() => run(files))).toMatch(
      /^main\.c:2:\d+: 'part\.h' could be a\/part\.h or b\/part\.h/,
    );
  });
});

test("a warning in a header comes once, however many files include it", () => {
  const warnings: string[] = [];
  const include = '#include "a.h"\n';
  const files = { "a.h": "#warning careful\n", "a.c": include + MAIN, "b.c": include };
  loadProject("game", files, { onWarning: (warning) => warnings.push(warning) });
  expect(warnings).toEqual([expect.stringMatching(/^a\.h:1:.*careful/)]);
});

test("arguments reach main as they were given, and the trace keeps them", () => {
  const source = `#include <stdio.h>
    int main(int argc, char **argv) { for (int i = 1; i <= argc; i++) printf("[%s]", argv[i] ? argv[i] : "end"); }`;
  const given = ["-n", 'two "words"', "", "é\\"];
  const machine = new Machine(loadProgram("a.c", source, { arguments: given }));
  machine.run();
  expect(machine.output).toBe('[-n][two "words"][][é\\][end]');
  expect(machine.trace.header.run.arguments).toEqual(given);
});

test("files and sources of the wrong type are refused by name, and a Map is taken", () => {
  const refusalFor = (files: unknown, options?: unknown) =>
    refusalOf(() => loadProject("game", files as Files, options as ProjectOptions));
  expect(refusalFor({ "a.c": MAIN, level: new ArrayBuffer(3) })).toMatch(/^level: .*Uint8Array/);
  expect(refusalFor(undefined)).toMatch(/^files: /);
  expect(refusalFor({ "a.c": MAIN }, { sources: "a.c" })).toMatch(/^sources: /);
  expect(refusalFor(new Map([["a.c", `${MAIN} }`]]))).toMatch(/^a\.c:1:/);
});

test("a dialect is guessed, can be given, and is checked", () => {
  const source = cProgram("initwindow(100, 100);");
  expect(loadProgram("a.c", source).dialect).toMatchObject({ dialect: "winbgim", isGiven: false });
  expect(loadProgram("a.c", source, { dialect: "turbo-c" }).dialect).toMatchObject({ dialect: "turbo-c" });
  expect(refusalOf(() => loadProgram("a.c", source, { dialect: "turboc" as "turbo-c" }))).toMatch(
    /'turbo-c'/,
  );
});

test("WinBGIm's other headers, and the rarer ones of Turbo C, may be included", () => {
  const copy = "extern std::ostringstream bgiout; void getarccoords(arccoordstype *);";
  const own = { "winbgi.h": copy, "winbgitypes.h": "HDC hDC;", "dibapi.h": "HBITMAP bitmap;" };
  const names = [...Object.keys(own), "_null.h", "_DEFS.H", "bcd.h", "generic.h", "sys\\locking.h"];
  const includes = names.map((name) => `#include "${name}"\n`).join("");
  const source = `${includes}int main() { bgiout << 4 << 2; cout << bgiout.str() << SANSSERIF_FONT; }`;
  expect(run({ ...own, "a.cpp": source }).output).toBe("423");
});
