import { describe, expect, test } from "vitest";
import { type Files, loadProgram, Machine } from "../../src/index.ts";
import { cProgram } from "../support/machines.ts";
import { firstLines, runWithFiles } from "../support/projects.ts";

const show = (name: string, mode = "r") => `{
  FILE *file = fopen(${JSON.stringify(name)}, "${mode}");
  if (!file) printf("none");
  else for (int c; (c = getc(file)) != EOF;) putchar(c);
}`;
const write = (name: string, text: string, mode = "w") =>
  `fputs("${text}", fopen(${JSON.stringify(name)}, "${mode}"));`;
const savedBy = (machine: Machine) =>
  Object.fromEntries([...machine.savedFiles()].map(([name, bytes]) => [name, Buffer.from(bytes).toString()]));

describe("a program reads its folder", () => {
  const files = { "Levels/One.txt": "maze", ".env": "secret", ".git/config": "secret" };

  test.each(["Levels/One.txt", "levels\\ONE.TXT", "./levels//one.txt", "levels/../levels/one.txt"])(
    "as %s",
    (name) => {
      const { output, warnings } = runWithFiles(show(name), files);
      expect([output, warnings]).toEqual(["maze", []]);
    },
  );

  test("by a path on its author's disk, and says which file it took", () => {
    const { output, warnings } = runWithFiles(show("C:\\Users\\me\\game\\levels\\one.txt"), files);
    expect(output).toBe("maze");
    expect(warnings).toEqual([expect.stringContaining("is taken to be 'Levels/One.txt'")]);
  });

  test("by such a path too, if one file alone has that name", () => {
    const path = "D:\\Desktop\\one.txt";
    expect(runWithFiles(show(path), files).output).toBe("maze");
    expect(runWithFiles(show(path), { ...files, "old/one.txt": "" }).output).toBe("none");
  });

  test.each([
    ["two.txt", "there is no file 'two.txt' in the program's folder"],
    ["one.txt", "there is no file 'one.txt' in the program's folder; did you mean 'Levels/One.txt'?"],
    ["Levels", "there is no file 'Levels' in the program's folder"],
    [".env", "'.env' is a dot-file, so the program cannot read it"],
    ["levels/../.git/config", "is a dot-file"],
    ["/home/me/.env", "is a dot-file"],
    ["../Levels/One.txt", "lies above the program's folder"],
  ])("but not %s, with one warning at the line that asked", (name, why) => {
    const { output, warnings } = runWithFiles(`for (int i = 0; i < 3; i++) ${show(name)}`, files);
    expect(output).toBe("nonenonenone");
    expect(firstLines(warnings)).toEqual([expect.stringMatching(/^main\.c:\d+:\d+: /)]);
    expect(warnings[0]).toContain(why);
  });

  test("but no file over the limit", () => {
    const { output, warnings } = runWithFiles(show("big"), { big: new Uint8Array(16 * 1024 * 1024 + 1) });
    expect([output, warnings[0]]).toEqual(["none", expect.stringContaining("limit of 16 MiB")]);
  });

  test("as stdin, to its end", () => {
    const body =
      'freopen("in", "r", stdin); for (int n; scanf("%d", &n) == 1; fflush(stdin)) printf("%d,", n);';
    expect(runWithFiles(body, { in: "1 2\n3" }).output).toBe("1,2,3,");
  });
});

describe("a stream's position is as glibc has it", () => {
  test.each([
    [
      "rb",
      "fseek(f, 9, SEEK_SET); say(ftell(f)); say(getc(f)); fseek(f, -8, SEEK_CUR); say(getc(f));",
      "9 -1 98 ",
    ],
    ["r+b", "fseek(f, 9, SEEK_SET); getc(f); fseek(f, 0, SEEK_END); say(ftell(f));", "3 "],
    [
      "r+b",
      "fseek(f, 5, SEEK_SET); putc(7, f); fseek(f, -2, SEEK_END); say(getc(f)); say(getc(f)); say(ftell(f));",
      "0 7 6 ",
    ],
    ["a", "say(ftell(f));", "3 "],
    ["wx", "say(f == NULL);", "1 "],
    ["r", 'freopen("a", "r", stdin); getchar(); rewind(stdin); say(getchar());', "97 "],
  ])("in mode %s, after %s", (mode, body, expected) => {
    const start = `\n#define say(n) printf("%d ", (int)(n))\nFILE *f = fopen("a", "${mode}");`;
    expect(runWithFiles(start + body, { a: "abc" }).output).toBe(expected);
  });
});

describe("text mode", () => {
  test.each<[string, Files[string]]>([
    ["CR LF", "é 1\r\nb 2\r\n"],
    ["CR", "é 1\rb 2\r"],
    ["a byte-order mark", "\ufeffé 1\nb 2\n"],
    ["a closing Ctrl-Z", "é 1\r\nb 2\r\n\x1a"],
    ["UTF-16", Buffer.from("\ufeffé 1\r\nb 2\r\n", "utf16le")],
  ])("reads a file with %s as a clean one", (_, contents) => {
    expect(runWithFiles(show("a"), { a: contents }).output).toBe("é 1\nb 2\n");
  });

  test("leaves records alone but for CR LF, and binary mode leaves all", () => {
    const { output } = runWithFiles(show("a") + show("a", "rb"), { a: "\r\0\r\n\x1a" });
    expect(output).toBe("\r\0\n\x1a\r\0\r\n\x1a");
  });
});

describe("what a program writes", () => {
  test("stays in its machine, closed or not, and the next machine starts afresh", () => {
    const program = loadProgram("a.c", cProgram(write("SCORES", "2", "a") + show("scores")), {
      files: { scores: "1" },
    });
    for (const machine of [new Machine(program), new Machine(program)]) {
      machine.run();
      expect([machine.output, savedBy(machine)]).toEqual(["12", { scores: "12" }]);
    }
  });

  test("can replace, rename and remove the folder's files", () => {
    const body = `${write("a", "new")} remove("b"); rename("c", "d"); ${["a", "b", "c", "d"].map((name) => show(name)).join("")}`;
    const machine = runWithFiles(body, { a: "the old one", b: "B", c: "C" });
    expect([machine.output, savedBy(machine)]).toEqual(["newnonenoneC", { a: "new", d: "C" }]);
  });

  test("is saved under names that stay in a folder and hide nothing", () => {
    const names = ["../up", "C:\\TC\\BIN\\x.dat", ".profile"];
    const machine = runWithFiles(names.map((name) => write(name, "x") + show(name)).join(""));
    expect(machine.output).toBe("xxx");
    expect(Object.keys(savedBy(machine))).toEqual(["_../up", "TC/BIN/x.dat", "_.profile"]);
  });

  test("goes back with a snapshot", () => {
    const machine = new Machine(
      loadProgram("a.c", cProgram('FILE *f = fopen("log", "w"); for (;;) fputc(getch(), f);')),
    );
    machine.type("ab").run();
    const snapshot = machine.snapshot();
    machine.type("cd").run();
    machine.restore(snapshot);
    machine.type("e").run();
    expect(savedBy(machine)).toEqual({ log: "abe" });
  });

  test("costs no memory once it is closed", () => {
    const body = `int n = 0; for (FILE *f; n < 40 && (f = fopen("big", "rb")); n++) fclose(f); printf("%d", n);`;
    expect(runWithFiles(body, { big: new Uint8Array(1 << 20) }).output).toBe("40");
  });
});

test("printed bytes that are not UTF-8 read as DOS shows them", () => {
  expect(runWithFiles('printf("%c%c é", 201, 205);').output).toBe("╔═ é");
});
