/** Programs are named, and go out of the page as zips and come back whole. */
import { unzipSync } from "fflate";
import { expect, test, vi } from "vitest";
import { singleFile } from "../../src/program/bundle.ts";
import { freeName, withName } from "../../web/control/project-edits.ts";
import { zipOf } from "../../web/control/save-project.ts";
import type { Work } from "../../web/storage/drafts.ts";
import { fromFolder } from "../../web/storage/program-folder.ts";

// The page looks for a served program as it loads.
vi.stubGlobal("document", { getElementById: () => null });
const { readPrograms } = await import("../../web/control/read-project.ts");
vi.unstubAllGlobals();

const MAIN = "int main(void) { return 0; } // é\r\n";
const PLAIN: Work = { program: singleFile("línea.c", MAIN) };
const GAME: Work = {
  program: {
    name: "game: part 2?",
    files: new Map<string, string | Uint8Array>([
      ["a.c", MAIN],
      ["art/ship.bmp", Uint8Array.of(0, 255, 13, 10)],
      ["b.c", MAIN],
    ]),
    sources: ["b.c"],
    dialect: "turbo-c",
    arguments: ["two words"],
  },
  firmware: { "draw/line.c": "/* mine */" },
};

const opened = async (name: string, contents: string | Uint8Array<ArrayBuffer>) =>
  (await readPrograms([{ path: name, file: new File([contents], name) }])).works;

test("a plain program's zip holds its file and no other", async () => {
  const zip = zipOf([PLAIN]);
  expect(Object.keys(unzipSync(zip))).toEqual(["línea/línea.c"]);
  expect(await opened("a.zip", zip)).toEqual([PLAIN]);
});

test("a zip brings back the chosen main, the dialect, the arguments and the changed routines", async () => {
  const zip = zipOf([GAME]);
  expect(Object.keys(unzipSync(zip))[0]).toBe("game- part 2-/a.c");
  expect(await opened("a.zip", zip)).toEqual([GAME]);
});

test("a zip of all programs comes back as each of them, namesakes too", async () => {
  const namesake = { program: singleFile("línea.c", "int main;") };
  const works = await opened("all.zip", zipOf([GAME, PLAIN, namesake], true));
  expect(new Set(works)).toEqual(new Set([GAME, PLAIN, namesake]));
});

test("choices that were edited by hand are read, and give way to the folder as it is", () => {
  const choices =
    '\ufeff{ "format": "flyback-program", "version": 1, "name": "", "sources": ["gone.c"], }\r\n';
  const folder = new Map([
    ["a.c", MAIN],
    ["flyback-program.json", choices],
  ]);
  expect(fromFolder("lab", folder)).toEqual({ program: { name: "lab", files: new Map([["a.c", MAIN]]) } });
  folder.set("flyback-program.json", choices.replace("1", "2"));
  expect(() => fromFolder("lab", folder)).toThrow("needs a newer Flyback");
});

test("another kind of archive is named for what it is", async () => {
  await expect(opened("lab.7z", "7z")).rejects.toThrow("opens zips, and no other archives");
});

test.each([
  ["lab 3", "lab 3.c"],
  [" lab3.c ", "lab3.c"],
  ["lab3.cpp", "lab3.cpp"],
  ["task 1.2", "task 1.2.c"],
])("named %j, a program of one file is %j", (typed, name) => {
  expect(withName(PLAIN.program, typed)).toEqual(singleFile(name, MAIN));
});

test("a program of several files is renamed without them, and not to what could be no file's name", () => {
  expect(withName(GAME.program, "pong")).toEqual({ ...GAME.program, name: "pong" });
  for (const name of ["", ".x", "a/b", "a".repeat(101)])
    expect(() => withName(GAME.program, name)).toThrow("cannot be a program's name");
});

test("a name that is taken, in any letter case, gets the first free number", () => {
  const taken = ["Ship.c", "ship-2.c", "pong"];
  const names = ["ship.c", "ship-2.c", "pong", "new.df"];
  expect(names.map((name) => freeName(name, taken))).toEqual(["ship-3.c", "ship-2-2.c", "pong-2", "new.df"]);
});
