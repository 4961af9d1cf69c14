import { existsSync, readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { headers, precompiledHeaders } from "virtual:firmware";
import { expect, test } from "vitest";
import { compile } from "../../../src/compiler/index.ts";
import { STANDARD_FIRMWARE } from "../../../src/program/firmware.ts";
import { runBare } from "../../support/bare-core.ts";
import { runC } from "../../support/run-c.ts";
import { runProjectWithGcc, runWithGcc } from "./host.ts";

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

const projects = new URL("projects/", import.meta.url);

test.each(readdirSync(projects))("the files of %s link as they do with gcc", (project) => {
  const pathOf = (name: string) => fileURLToPath(new URL(`${project}/${name}`, projects));
  const read = (name: string) => ({ name, text: readFileSync(pathOf(name), "utf8") });
  const names = readdirSync(pathOf("")).filter((name) => /\.c(pp)?$/.test(name));

  const expected = runProjectWithGcc(names.map(pathOf));
  const objects = names.map((name) =>
    compile(read(name), { systemHeaders: headers, precompiledHeaders, readLocalHeader: read }),
  );
  const actual = runBare(STANDARD_FIRMWARE.linkProgram(objects, "display-processor"));

  expect(expected.output).not.toBe("");
  expect(actual.fault).toBeUndefined();
  expect(actual).toMatchObject(expected);
});
