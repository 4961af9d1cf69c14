import { headers, precompiledHeaders } from "virtual:firmware";
import { expect, test } from "vitest";
import { STANDARD_FIRMWARE } from "../../../src/program/firmware.ts";
import { errorFrom, exitCodeOf, objectOf } from "./rig.ts";

type Files = Readonly<Record<string, string>>;

function build(files: Files) {
  const options = {
    systemHeaders: headers,
    precompiledHeaders,
    readLocalHeader: (name: string) => ({ name, text: files[name] }),
  };
  const sources = Object.keys(files).filter((name) => !name.endsWith(".h"));
  return STANDARD_FIRMWARE.linkProgram(
    sources.map((name) => objectOf(files[name], options, name)),
    "display-processor",
  );
}

test.each<[string, Files]>([
  [
    "C++ calls C",
    {
      "a.cpp": "int seven(int); int main() { return seven(3); }",
      "b.c": "int seven(int n) { return n + 4; }",
    },
  ],
  [
    "C calls C++",
    {
      "a.c": "int seven(int); int main() { return seven(3); }",
      "b.cpp": "int seven(int n) { return n + 4; }",
    },
  ],
  [
    "a header's variable without a value is one variable",
    {
      "x.h": "int x;",
      "a.cpp": '#include "x.h"\nint set(); int main() { return set(), x; }',
      "b.cpp": '#include "x.h"\nint set() { return x = 7; }',
    },
  ],
  [
    "the largest of C's tentative definitions sets the size",
    {
      "a.c": "int row[1], next; void fill(void); int main() { fill(); return row[0] + next; }",
      "b.c": "int row[4]; void fill(void) { row[0] = row[1] = 7; }",
    },
  ],
])("%s, with no more said", (_, files) => {
  expect(exitCodeOf(build(files))).toBe(7);
});

test.each<[Files, string, string]>([
  [{ "a.cpp": "int x; int main() {}", "b.cpp": "int x;" }, "b.cpp", "'x' is already defined in a.cpp"],
  [{ "a.c": "int x = 1; int main() {}", "b.c": "int x = 1;" }, "b.c", "'x' is already defined in a.c"],
  [{ "a.c": "int x; int main() {}", "b.c": "void x(void) {}" }, "b.c", "'x' is already defined in a.c"],
  [
    {
      "x.h": "struct A { void f(); }; void A::f() {}",
      "a.cpp": '#include "x.h"\nint main() {}',
      "b.cpp": '#include "x.h"',
    },
    "x.h",
    "'A::f()' is defined in both a.cpp and b.cpp, which include this; mark it 'inline'",
  ],
  [
    { "a.cpp": 'namespace game { struct A { A(string); }; } int main() { game::A a(""); }', "b.cpp": "" },
    "a.cpp",
    "'game::A::A(std::string)' is declared, but no file",
  ],
  [
    { "a.cpp": "int f(); int main() { f(); }", "b.cpp": "static int f() { return 1; }" },
    "a.cpp",
    "'f()' is declared, but no file",
  ],
  [
    { "a.cpp": "void f(int); int main() { f(1); }", "b.cpp": "void f(float) {}" },
    "a.cpp",
    "there is only 'f(float)'",
  ],
  [
    { "a.c": "void f(int); int main() { f(1); }", "b.cpp": "void f(int) {} void f(char) {}" },
    "a.c",
    "'f' could be 'f(int)' or 'f(char)'",
  ],
  [
    { "a.cpp": "void f(float); int main() { f(1); }", "b.c": "void f(int n) {}" },
    "a.cpp",
    "'f(float)' does not match",
  ],
  [
    { "a.c": "int f(void); int main() { f(); }", "b.cpp": "double f() { return 1; }" },
    "a.c",
    "'f' does not match",
  ],
])("%j is an error in %s", (files, file, message) => {
  expect(errorFrom(() => build(files))).toMatchObject({ file, message: expect.stringContaining(message) });
});
