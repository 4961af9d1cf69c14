/** A zip in place of a folder, in the command. */
import { strToU8, zipSync } from "fflate";
import { expect, onTestFinished, test } from "vitest";
import { workspace } from "../support/command.ts";
import { startServer } from "../support/server.ts";

const printing = (word: string) => strToU8(`#include <stdio.h>\nint main(void) { printf("${word}"); }`);
const LABS = {
  "labs.zip": zipSync({ "labs-main": { "line.c": printing("line"), "2": { "clip.c": printing("clip") } } }),
};

test("run takes the program that is named with it, and asks for a name where there are several", () => {
  const { flyback } = workspace(LABS);
  expect(flyback("run labs.zip clip.c")).toMatchObject({ status: 0, stdout: "clip" });
  expect(flyback("run labs.zip")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^labs\.zip: holds 2 programs.*line\.c, 2\/clip\.c/),
  });
});

test("the page is served with the zip's files", async () => {
  const { url, stop } = await startServer([workspace(LABS).path("labs.zip")]);
  onTestFinished(stop);
  const [, json] = /id="program"[^>]*>(.*?)<\/script>/s.exec(await (await fetch(url)).text()) ?? [];
  const { name, files } = JSON.parse(json);
  expect([name, files.map(([path]: string[]) => path)]).toEqual(["labs", ["2/clip.c", "line.c"]]);
});
