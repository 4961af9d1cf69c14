/** Zips as the usual tools make them, and zips that are damaged or unsafe. Offsets are those of PKWARE's APPNOTE. */
import fc from "fast-check";
import { strToU8, type Zippable, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { InputError, loadProgram, Machine } from "../../src/index.ts";
import { loadFile } from "../../src/node/index.ts";
import { filesInZip, folderInZip, projectInZip } from "../../src/program/zip/index.ts";
import { workspace } from "../support/command.ts";

const MAIN = strToU8("int main(void) { return 0; }");
const zipOf = (...names: string[]) => zipSync(Object.fromEntries(names.map((name) => [name, MAIN])));
const pathsIn = (zip: Uint8Array) => [...folderInZip(zip, "a.zip").files.keys()];

/** Changes a field of the first entry in the zip's directory. */
function withField(zip: Uint8Array, offset: number, value: number, bytes: 2 | 4 = 2): Uint8Array {
  const copy = Buffer.from(zip);
  copy.writeUIntLE(value, copy.indexOf("PK\x01\x02") + offset, bytes);
  return copy;
}

/** With its names as these bytes, and no flag to say what they are in. */
function withRawNames(...names: string[]): Uint8Array {
  const standIns = names.map((name, index) => `${index}`.padEnd(name.length, "_"));
  let zip = Buffer.from(zipOf(...standIns)).toString("latin1");
  for (const [index, name] of names.entries()) zip = zip.replaceAll(standIns[index], name);
  return Buffer.from(zip, "latin1");
}

describe("the files of a zip", () => {
  test("from GitHub are those in its one folder, which names the program", () => {
    const zip = zipOf("snake-main/", "snake-main/.gitignore", "snake-main/src/a.c", "snake-main/a.exe");
    expect(folderInZip(zip, "download.zip")).toEqual({
      name: "snake-main",
      files: new Map([["src/a.c", MAIN]]),
    });
  });

  test("from macOS lose its forks, and get their accents back in one piece", () => {
    const zip = withRawNames("lab/cafe\xcc\x81.c", "__MACOSX/lab/._a.c", "lab/.DS_Store", "lab/Icon\r");
    expect(pathsIn(zip)).toEqual(["caf\u00e9.c"]);
  });

  test("from PowerShell have their backslashes turned, and without a folder the zip names the program", () => {
    const zip = zipOf("art\\", "art\\ball.bmp", "art\\Thumbs.db", "main.c");
    expect(pathsIn(zip)).toEqual(["art/ball.bmp", "main.c"]);
    expect(folderInZip(zip, "work/Lab 3.ZIP").name).toBe("Lab 3");
  });

  test.each([
    ["437", "c\xa1rculo.c", "círculo.c"],
    ["850", "transla\x87\xc6o.c", "translação.c"],
    ["866", "\xab\xa8\xad\xa8\xef.c", "линия.c"],
    ["936", "\xd3\xce\xcf\xb7\xcd\xbc.c", "游戏图.c"],
    // The second byte of the first letter is a backslash's.
    ["932", "\x83\x5c\x81\x5b\x83\x58.c", "ソース.c"],
  ])("from Windows with code page %s have their names", (_, written, name) => {
    expect(pathsIn(withRawNames(written))).toEqual([name]);
  });

  test("that could lead outside are left out and named", () => {
    const link = [strToU8("/etc/passwd"), { os: 3, attrs: 0o120777 << 16 }];
    const names = ["../up.c", "a/../../b.c", "/root.c", "C:\\drive.c"];
    const entries = {
      "main.c": MAIN,
      "link.txt": link,
      ...Object.fromEntries(names.map((name) => [name, MAIN])),
    };
    const { files, warning } = filesInZip(zipSync(entries as Zippable), "a.zip");
    expect([...files.keys()]).toEqual(["main.c"]);
    for (const name of [...names, "link.txt"]) expect(warning?.message).toContain(`'${name}'`);
  });

  test("are found behind the program of a self-extracting one", () => {
    const zip = Buffer.concat([strToU8("MZ".padEnd(300, "\0")), zipOf("a.c", "b.c")]);
    expect([...filesInZip(zip, "a.zip").files.values()]).toEqual([MAIN, MAIN]);
  });

  test("that are too large are left out without being unpacked", () => {
    const { files, warning } = filesInZip(withField(zipOf("film.avi", "main.c"), 24, 2 ** 31, 4), "a.zip");
    expect([[...files.keys()], warning?.message]).toEqual([
      ["main.c"],
      expect.stringMatching(/16 MiB.*film\.avi$/),
    ]);
  });
});

describe("a zip is refused, with the cause", () => {
  const sound = zipOf("main.c");
  const many = () =>
    zipSync(Object.fromEntries(Array.from({ length: 5001 }, (_, i) => [`${i}.txt`, [MAIN, { level: 0 }]])));
  test.each<[string, () => Uint8Array]>([
    ["has a password", () => withField(sound, 8, 1)],
    ["'main.c' is packed by LZMA", () => withField(sound, 10, 14)],
    ["'main.c' is not as it was packed", () => withField(sound, 16, 0, 4)],
    [
      "'zeros.txt' is not as it was packed",
      () => withField(zipSync({ "zeros.txt": new Uint8Array(1e6) }), 24, 10, 4),
    ],
    ["it is cut short", () => sound.subarray(0, -9)],
    ["is not a zip", () => strToU8("<html>Sign in to download</html>")],
    ["is not a zip", () => new Uint8Array()],
    ["no file that could be a program's", () => zipOf("a.exe")],
    ["more than 5000 files", many],
  ])("%s", (cause, make) => {
    expect(() => filesInZip(make(), "a.zip")).toThrow(cause);
  });

  test("or gives its true contents, whichever byte is changed", () => {
    const place = fc.nat(sound.length - 1);
    const isSafe = fc.property(place, fc.nat(255), (at, byte) => {
      try {
        expect([...filesInZip(sound.with(at, byte), "a.zip").files.values()]).toEqual([MAIN]);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    });
    fc.assert(isSafe, { seed: 1, numRuns: 500 });
  });
});

test("the library builds a zip's program, which reads its data", () => {
  const source = '#include <stdio.h>\nint main(void) { putchar(fgetc(fopen("data/1.txt", "r"))); }';
  const zip = zipSync({ game: { "main.c": strToU8(source), data: { "1.txt": strToU8("x") } } });
  const machine = new Machine(loadProgram("game.zip", zip));
  machine.run({ frames: 1 });
  expect(machine.output).toBe("x");
});

test("a folder that the page has saved runs with word that its choices are not read", () => {
  const { folder } = workspace({ "main.c": MAIN, "flyback-program.json": "{}" });
  const warnings: string[] = [];
  loadFile(folder, { onWarning: (warning) => warnings.push(warning) });
  expect(warnings).toEqual([expect.stringContaining("flyback-program.json")]);
});

test("one of several programs is picked by the end of its path", () => {
  const zip = zipOf("labs/1/line.c", "labs/2/clip.c");
  expect(projectInZip(zip, "labs.zip", undefined, "clip.c").sources).toEqual(["2/clip.c"]);
  expect(() => projectInZip(zip, "labs.zip", undefined, "fill.c")).toThrow("1/line.c, 2/clip.c");
});
