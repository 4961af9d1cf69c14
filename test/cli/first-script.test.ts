/** What the built page fetches before its first picture. test/bench/page.ts measures the same in a browser. */
import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";

const ASSETS = "dist/web/assets";
/** The promise is 400 kB. This is well short of it, so that the compiler or the library cannot slip back in. */
const MOST_BYTES = 300_000;
const STATIC_IMPORT = /\b(?:from|import)\s*["`]\.\/([\w.-]+\.js)["`]/g;

const read = (name: string) => readFileSync(`${ASSETS}/${name}`, "utf8");

/** The scripts that the page names and the worker's, with all that they cannot start without. */
function firstScripts(): string[] {
  const named = readFileSync("dist/web/index.html", "utf8").match(/[\w.-]+\.js\b/g) ?? [];
  const workers = readdirSync(ASSETS).filter((name) => /^main-.*\.js$/.test(name));
  expect([named.length > 0, workers.length]).toEqual([true, 1]);
  const names = new Set([...named, ...workers]);
  for (const name of names)
    for (const [, imported] of read(name).matchAll(STATIC_IMPORT)) names.add(imported);
  return [...names].map(read);
}

test("the first picture's scripts are small", () => {
  const bytes = firstScripts().reduce((sum, script) => sum + gzipSync(script).length, 0);
  expect(bytes).toBeLessThan(MOST_BYTES);
});

test.each([
  ["the compiler", "__VA_ARGS__"],
  ["the headers", "#define EXIT_FAILURE"],
  ["the unlinked library", '"libc/scanf.c"'],
])("%s can be fetched, but the first picture does without", (_, sign) => {
  const hasSign = (script: string) => script.includes(sign);
  expect(readdirSync(ASSETS).map(read).some(hasSign)).toBe(true);
  expect(firstScripts().some(hasSign)).toBe(false);
});
