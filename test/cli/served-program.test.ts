/** Which of the host's files the command puts in the page. */
import { symlinkSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import type { ServedProgram } from "../../src/program/bundle.ts";
import { workspace } from "../support/command.ts";
import { startServer } from "../support/server.ts";

const FILES = {
  "game/main.c": `#include "lib/ui.h"
    /* Once it read "diary.txt". */
    const char *names[] = { "Scores.DAT", "levels\\\\%d.map", "art/", "%d s", "%s" };
    int part(void);
    int main(void) { return part(); }`,
  "game/part.c": "int part(void) { return 0; }",
  "game/lib/ui.h": "",
  "game/scores.dat": "\0\x01",
  "game/levels/12.map": "",
  "game/art/sky.bmp": "",
  "game/given.txt": "",
  "game/diary.txt": "",
  "game/main.exe": "",
  "game/.env": "",
  "game/art/.secret/key": "",
  "outside.txt": "",
};
const NAMED = ["art/sky.bmp", "given.txt", "levels/12.map", "lib/ui.h", "main.c", "part.c", "scores.dat"];

async function served(args: string[]) {
  const { url, stop } = await startServer(args);
  onTestFinished(stop);
  const [, json] = /id="program">(.*?)<\/script>/s.exec(await (await fetch(url)).text()) ?? [];
  const program: ServedProgram = JSON.parse(json);
  return { ...program, paths: program.files.map(([path]) => path).sort() };
}

function folderWithLink(files: Record<string, string>) {
  const { path } = workspace(files);
  symlinkSync(path("outside.txt"), path("game/art/link.bmp"));
  return path;
}

test("a folder brings all but dot-files, links that lead outside and compiled files", async () => {
  const program = await served([folderWithLink(FILES)("game"), "--dialect", "turbo-c"]);
  expect(program.paths).toEqual([...NAMED, "diary.txt"].sort());
  expect(program).toMatchObject({ name: "game", dialect: "turbo-c" });
  expect(program.files).toContainEqual(["scores.dat", "AAE="]);
});

test("sources bring only the files that their strings and the arguments name", async () => {
  const path = folderWithLink(FILES);
  const program = await served([path("game/main.c"), path("game/part.c"), "--", "given.txt", "-x"]);
  expect(program.paths).toEqual(NAMED);
  expect(program).toMatchObject({ sources: ["main.c", "part.c"], arguments: ["given.txt", "-x"] });
});

test("a folder of several programs is served, for the user to choose in the page", async () => {
  const { folder } = workspace({ "a.c": "int main(void) {}", "b.c": "int main(void) { not C }" });
  const { paths, sources } = await served([folder]);
  expect([paths, sources]).toEqual([["a.c", "b.c"], undefined]);
});

test("an example is served by its name", async () => {
  expect((await served(["bounce.c"])).paths).toEqual(["bounce.c"]);
});
