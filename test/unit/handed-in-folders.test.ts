import { expect, test } from "vitest";
import { blankComments, blankCommentsAndLiterals, stringsIn } from "../../src/input/c-text.ts";
import { formatDiagnostic } from "../../src/input/diagnostics.ts";
import { Machine } from "../../src/library/machine.ts";
import { loadProject } from "../../src/program/load.ts";
import { runWithFiles } from "../support/projects.ts";

function ran(files: Record<string, string>) {
  const warnings: string[] = [];
  const program = loadProject(
    { name: "game", files: new Map(Object.entries(files)) },
    { onWarning: (warning) => warnings.push(formatDiagnostic(warning)) },
  );
  const machine = new Machine(program);
  machine.run();
  return { output: machine.output, warnings };
}

const main = 'int size(void); int main() { printf("%d", size()); }';
const ball = (size: number) => `int size(void) { return ${size}; }`;

test.each(["ball - Copy.c", "Copy of ball.c", "ball (1).c", "BALL_OLD.C", "backup/ball.c"])(
  "%s is left out, with a warning",
  (copy) => {
    expect(ran({ "main.c": main, [copy]: ball(1), "ball.c": ball(2) })).toEqual({
      output: "2",
      warnings: [expect.stringMatching(/is left out, as it looks like a backup copy of ball\.c/)],
    });
  },
);

test("a file that only shares a name, or only a function, is no backup", () => {
  const files = { "main.c": main, "ball.c": "int weight(void); int size(void) { return weight(); }" };
  expect(ran({ ...files, "ball2.c": "int weight(void) { return 3; }" })).toEqual({
    output: "3",
    warnings: [],
  });
  expect(() => ran({ ...files, "bat.c": ball(1) })).toThrow("already defined");
});

test("headers and data are found under the names that DOS cut short, and without their directory", () => {
  const source = `#include "wayfinder.h"\n#include "snake\\queue.h"
    int main() { printf("%d%c", WAY + QUEUE, getc(fopen("highscores.text", "r"))); }`;
  const files = { "WAYFINDE.H": "#define WAY 1", "QUEUE.H": "#define QUEUE 2", "HIGHSCOR.TEX": "x" };
  expect(ran({ "main.c": source, ...files }).output).toBe("3x");
});

test("including WinBGI's source is including graphics.h", () => {
  expect(ran({ "main.cpp": '#include <winbgi.cpp>\nint main() { printf("%d", YELLOW); }' }).output).toBe(
    "14",
  );
});

test("a file over the limit cannot be added to, but can be replaced", () => {
  const files = { "log.txt": new Uint8Array(16 * 1024 * 1024 + 1) };
  const appended = runWithFiles('printf("%d", !fopen("log.txt", "a"));', files);
  expect([appended.output, appended.savedFiles().size]).toEqual(["1", 0]);
  expect(appended.warnings).toEqual([expect.stringContaining("larger than the limit of 16 MiB")]);
  const replaced = runWithFiles('fputs("new", fopen("log.txt", "w"));', files);
  expect([replaced.savedFiles().get("log.txt")?.length, replaced.warnings]).toEqual([3, []]);
});

test("comments and literals are told apart, and everything keeps its place", () => {
  const text = `a("//\\"", '"'); // "b" \\\nc\n/* 'd\n*/ e`;
  expect(blankComments(text)).toBe(`a("//\\"", '"');         \n \n     \n   e`);
  expect(blankCommentsAndLiterals(text)).toBe(`a("     , '  );         \n \n     \n   e`);
  expect(stringsIn(text)).toEqual([{ inside: '//\\"', index: 2 }]);
});
