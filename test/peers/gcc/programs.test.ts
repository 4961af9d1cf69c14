import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { runC } from "../../support/run-c.ts";
import { runWithGcc } from "./host.ts";

const folder = new URL("programs/", import.meta.url);
const APPROXIMATE = /~(\S+)/g;

/** Up to one unit in the last place for Flyback, and three for the host's library. */
const TOLERANCE = 4 * Number.EPSILON;

/** Where a number marked with a tilde is close enough to gcc's, puts gcc's in its place. */
function withCloseNumbersMatched(actual: string, expected: string): string {
  const wanted = expected.match(APPROXIMATE) ?? [];
  let index = 0;
  return actual.replace(APPROXIMATE, (ours) => {
    const theirs = wanted[index++] ?? ours;
    const [a, b] = [Number(ours.slice(1)), Number(theirs.slice(1))];
    return Math.abs(a - b) <= Math.max(TOLERANCE * Math.abs(b), Number.MIN_VALUE) ? theirs : ours;
  });
}

test.each(readdirSync(folder).filter((name) => /\.c(pp)?$/.test(name)))(
  "%s prints what gcc's build prints",
  (name) => {
    const source = readFileSync(new URL(name, folder), "utf8");
    const inputFile = new URL(name.replace(/c(pp)?$/, "txt"), folder);
    const input = existsSync(inputFile) ? readFileSync(inputFile, "utf8") : "";

    const expected = runWithGcc(source, input, name.endsWith(".c") ? "c" : "cpp");
    const actual = runC(source, { input, name });

    expect(expected.output).not.toBe("");
    expect(actual.fault).toBeUndefined();
    expect(withCloseNumbersMatched(actual.output, expected.output)).toBe(expected.output);
    expect(actual.exitCode).toBe(expected.exitCode);
  },
);
