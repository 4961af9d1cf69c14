import { expect, test } from "vitest";
import { loadProject, Machine } from "../../src/index.ts";
import { runToEnd } from "../support/machines.ts";

const outputOf = (body: string, input = "", before = "") =>
  runToEnd(
    `#include <windows.h>\n#include <stdio.h>\n${before}\nint main(void) { ${body} }`,
    {},
    input,
  ).output();

test.each(["a.c", "a.cpp"])("%s may start at WinMain, with its arguments as one line", (name) => {
  const source = `#include <windows.h>
    int APIENTRY WinMain(HINSTANCE own, HINSTANCE previous, LPSTR line, int show) { puts(line); return 0; }`;
  const machine = new Machine(loadProject("game", { [name]: source }, { arguments: ["a", "b"] }));
  machine.run();
  expect(machine.output).toBe("a b\n");
});

test("a message box is shown on the console, and gives Windows' number for the button", () => {
  const ask = (kind: string) => `printf("%d\\n", MessageBox(NULL, "Sure?", "Quit", ${kind}));`;
  const output = outputOf(
    ["MB_YESNO | MB_ICONQUESTION", "MB_OKCANCEL", "MB_OK"].map(ask).join(""),
    "xN\x1by\n",
  );
  expect(output).toMatch(/^Quit: Sure\? \[Y or N\]\n7\n.*\n2\n.*\n1\n$/);
});

test("the usual gotoxy of a Windows program works, under the name that conio.h has too", () => {
  const own = `void gotoxy(int x, int y) {
    COORD place = {x, y};
    SetConsoleCursorPosition(GetStdHandle(STD_OUTPUT_HANDLE), place);
  }`;
  expect(outputOf('gotoxy(3, 0); printf("x");', "", own)).toBe("   x");
});

test("the performance counter measures a pause", () => {
  const body = `LARGE_INTEGER start, end, hertz;
    QueryPerformanceFrequency(&hertz); QueryPerformanceCounter(&start); Sleep(250); QueryPerformanceCounter(&end);
    printf("%.3f", (double)(end.QuadPart - start.QuadPart) / hertz.QuadPart);`;
  expect(outputOf(body)).toBe("0.250");
});

test("a program may have types of its own under Windows' names", () => {
  const own = "typedef struct { int w; } RECT; enum { HANDLE = 2 }; int COORD = 3;";
  expect(outputOf('RECT r = {1}; printf("%d", r.w + HANDLE + COORD);', "", own)).toBe("6");
});

test.each([
  "int _tmain(int count, _TCHAR *words[]) { puts(words[1]); return 0; }",
  'int _tmain() { puts("a"); return 0; }',
  'int _tmain() { puts("a"); return 0; } int main() { return _tmain(); }',
])("%s runs in C and in C++", (source) => {
  for (const name of ["a.c", "a.cpp"]) {
    const machine = new Machine(
      loadProject("game", { [name]: `#include <tchar.h>\n${source}` }, { arguments: ["a"] }),
    );
    machine.run();
    expect(machine.output).toBe("a\n");
  }
});
