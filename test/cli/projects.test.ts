import { existsSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { workspace } from "../support/command.ts";
import { SLOW } from "../support/effort.ts";

const HEAD = "#include <graphics.h>\n#include <stdio.h>\n";
const CAT = `${HEAD}int main(int argc, char **argv) {
  for (int i = 1; i < argc; i++) {
    FILE *file = fopen(argv[i], "r");
    printf("%c", file ? getc(file) : '-');
  }
}`;
const TWO_FILES = {
  "game/main.c": `${HEAD}void part(void);\nint main(void) { part(); }`,
  "game/lib/part.c": `${HEAD}void part(void) { printf("part"); }`,
};

test("several sources, or their folder, are one program", () => {
  const { flyback } = workspace({ ...TWO_FILES, "game/part.h": "" });
  for (const names of ["game", "game/lib/part.c game/main.c game/part.h"])
    expect(flyback(`run ${names}`)).toMatchObject({ status: 0, stdout: "part" });
  const alone = flyback("run game/main.c");
  expect(alone).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^game\/main\.c:4:.*game\/lib\/part\.c/),
  });
});

test("a file that is named with its folder picks one of the folder's programs", () => {
  const { flyback } = workspace({ ...TWO_FILES, "game/old.c": "int main(void) { return 1; }" });
  expect(flyback("run game")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("holds 2 programs"),
  });
  expect(flyback("run game game/main.c")).toMatchObject({ status: 0, stdout: "part" });
});

test("among several programs, a scrap that does not compile is done without, but a part is not", () => {
  const labs = { ...TWO_FILES, "game/old.c": "int main(void) {}", "game/scrap.c": "if (key) move();" };
  const { flyback, path } = workspace(labs);
  expect(flyback("run game game/main.c")).toMatchObject({
    status: 0,
    stdout: "part",
    stderr: expect.stringMatching(/^game\/scrap\.c:1:1: warning: .*left out/),
  });
  writeFileSync(path("game/scrap.c"), "");
  writeFileSync(path("game/lib/part.c"), "void part(void) { 1 +; }");
  expect(flyback("run game game/main.c")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^game\/lib\/part\.c:1:22: /),
  });
});

test("a source from elsewhere joins a folder's program, and brings no neighbours", () => {
  const { flyback } = workspace({
    "game/main.c": TWO_FILES["game/main.c"],
    "shared/part.c": TWO_FILES["game/lib/part.c"],
    "shared/old-part.c": "void part(void) {}",
    "shared/demo.c": "int main(void) {}",
  });
  expect(flyback("run game shared/part.c")).toMatchObject({ status: 0, stdout: "part" });
});

describe("a program cannot read", () => {
  test("dot-files, what is above its folder, or what links lead to out there", () => {
    const { flyback, path } = workspace({ "a/cat.c": CAT, "a/sub/x": "x", "a/.env": "!", secret: "!" });
    symlinkSync("../secret", path("a/out"));
    symlinkSync("..", path("a/up"));
    symlinkSync(".env", path("a/env"));
    symlinkSync("sub/x", path("a/in"));
    const names = ["sub/x", "in", ".env", "env", "../secret", path("secret"), "out", "up/secret", "sub"];
    const { stdout, stderr } = flyback(["run", "a/cat.c", "--", ...names]);
    expect(stdout).toBe("xx-------");
    expect(stderr).toContain("'out' is a link that leads outside the program's folder");
    expect(stderr.match(/warning:/g)).toHaveLength(7);
  });

  test("what merely lies between its sources", () => {
    const { flyback } = workspace({ "a/cat.c": CAT, "b/part.c": "", "b/x": "x", "c/y": "!", z: "!" });
    expect(flyback("run a/cat.c b/part.c -- ../b/x ../c/y ../z z").stdout).toBe("x---");
  });
});

test("written files reach the host only on request, and never through a link or over a source", SLOW, () => {
  const names = ["best.txt", "new/level.txt", "../above.txt", "link.txt", "a.c"];
  const source = `${HEAD}int main(void) { ${names.map((name) => `fputs("new", fopen("${name}", "w"));`).join("")} }`;
  const { flyback, path, text } = workspace({ "game/a.c": source, "game/best.txt": "old", other: "old" });
  symlinkSync("../other", path("game/link.txt"));
  expect(flyback("run game").stderr).toContain("the program wrote 5 files (see --save-files)");
  expect([text("game/best.txt"), readdirSync(path("game")).length]).toEqual(["old", 3]);

  const { status, stderr } = flyback("run game --save-files game");
  expect([status, stderr.match(/is not saved/g)?.length]).toEqual([0, 2]);
  expect(["best.txt", "new/level.txt", "_../above.txt"].map((name) => text(`game/${name}`))).toEqual([
    "new",
    "new",
    "new",
  ]);
  expect([text("other"), text("game/a.c"), existsSync(path("above.txt"))]).toEqual(["old", source, false]);
  expect(flyback("run game --save-files other")).toMatchObject({ status: 2 });
});

test("check repeats a run with the arguments, dialect and keys of its trace", SLOW, () => {
  const source = `${HEAD}int main(int argc, char **argv) {
    for (int x = 0; x < 10; x++, delay(20)) if (GetAsyncKeyState(VK_LEFT) < 0) putpixel(x, argc, RED);
  }`;
  const { flyback, jsonLines, lines } = workspace({ "a.c": source });
  flyback("run a.c --dialect turbo-c --key left@50ms+60ms --trace t.jsonl --writes w.csv -- -x y");
  expect(jsonLines("t.jsonl")[0].run).toMatchObject({ arguments: ["-x", "y"], dialect: "turbo-c" });
  const red = lines("w.csv").map((line) => line.split(",").slice(1).join());
  expect(red.filter((write) => write.endsWith(",4"))).toEqual(["3,3,4", "4,3,4", "5,3,4"]);
  expect(flyback("check a.c --against t.jsonl").status).toBe(0);
  expect(flyback("check a.c --against t.jsonl -- z").status).toBe(1);
  expect(flyback("run a.c --key left").stderr).toMatch(/^--key: write KEY@TIME/);
});

test(
  "a stream runs to its end however long it takes, and a last erase gets a hint at the picture before it",
  SLOW,
  () => {
    const { flyback, path } = workspace();
    // 9 bytes of a vector and 700 of padding, at 5 bytes a second, then the erase.
    writeFileSync(path("a.tek"), `\x1d$h$H0p0P${"\x16".repeat(700)}\x1b\x0c`);
    const { status, stderr } = flyback("run a.tek --machine dvst --baud 50");
    const [, time] = /--time ([\d.]+)ms stops at the last picture/.exec(stderr) ?? [];
    expect([status, Math.round(Number(time) / 1000)]).toEqual([0, Math.round(711 / 5)]);
  },
);
