import { execFileSync, execSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { runToEnd } from "../support/machines.ts";

/** xterm's sample plots, which are not part of this repository. */
const SAMPLES = "../shared/tek";
const Y_OFFSET = 488;

function expectSameVectors(stream: Buffer): void {
  const expected: number[][] = [];
  let at = [0, 0];
  for (const line of execFileSync("tek2plot", ["-T", "meta", "-O"], {
    input: stream,
    encoding: "utf8",
    maxBuffer: 1e8,
  }).split("\n")) {
    const [command, x, y] = line.split(" ");
    if (command !== "$" && command !== ")") continue;
    const to = [Number(x), Number(y) - Y_OFFSET];
    if (command === ")") expected.push([...at, ...to]);
    at = to;
  }
  const { strokes } = runToEnd(stream, { machine: "dvst", baud: 115_200 });
  expect(expected.length).toBeGreaterThan(5);
  expect(
    strokes.filter(({ kind }) => kind === "vector").map(({ x0, y0, x1, y1 }) => [x0, y0, x1, y1]),
  ).toEqual(expected);
}

test.each([
  `gnuplot -e 'set term tek40xx; set grid; plot sin(x), cos(x) * x with points'`,
  `gnuplot -e 'set term tek40xx; set hidden3d; set isosamples 20; splot x * y'`,
  "echo 0 0 1 3 2 1 3 7 4 2 | graph -T tek -g 3 -m 2 -L Title",
  "seq 1 200 | graph -T tek -a -l y -S 4",
])("%s gives the vectors that tek2plot does", (command) => {
  expectSameVectors(execSync(command, { env: { ...process.env, TERM: "xterm" } }));
});

test.each(existsSync(SAMPLES) ? readdirSync(SAMPLES).filter((name) => name.endsWith(".tek")) : [])(
  "so does %s",
  (name) => {
    expectSameVectors(readFileSync(`${SAMPLES}/${name}`));
  },
);
