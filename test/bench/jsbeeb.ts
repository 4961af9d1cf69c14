/** A BBC Micro in jsbeeb, drawing random lines. jsbeeb is GPL, so it is only ever installed in a temporary folder. */
import { execSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Job } from "./measure.ts";

const INSTALL =
  "npm install --ignore-scripts --omit=optional --no-audit --no-fund --loglevel=error jsbeeb@1.13.1";
const PROGRAM = "MODE 0:REPEAT:GCOL 3,1:DRAW RND(1279),RND(1023):UNTIL FALSE";

/** MODE 0 has a dot clock of 16 MHz, and the 6502 runs at 2 MHz. */
const DOTS_A_CYCLE = 8;
const CYCLES_A_FIELD = 40_000;
const FIELDS = 50;
const WHITE = 0xffff_ffff;

interface TestMachine {
  readonly processor: { execute(cycles: number): boolean };
  initialise(): Promise<void>;
  runUntilInput(): Promise<void>;
  type(line: string): Promise<void>;
}

export async function startJsbeeb(): Promise<Job> {
  const folder = mkdtempSync(join(tmpdir(), "flyback-jsbeeb-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  writeFileSync(join(folder, "package.json"), "{}");
  execSync(INSTALL, { cwd: folder, stdio: ["ignore", "ignore", "inherit"] });

  const root = join(folder, "node_modules", "jsbeeb");
  const load = (path: string) => import(/* @vite-ignore */ pathToFileURL(join(root, path)).href);
  (await load("src/utils.js")).setNodeBasePath(root);
  const { Video } = await load("src/video.js");
  const { TestMachine } = await load("tests/test-machine.js");

  const picture = new Uint32Array(1024 * 625);
  let onPaint = () => {};
  const machine: TestMachine = new TestMachine("B-DFS1.2", {
    video: new Video(false, picture, () => onPaint()),
  });
  await silently(async () => {
    await machine.initialise();
    await machine.runUntilInput();
    await machine.type(PROGRAM);
  });
  const run = () => {
    for (let field = 0; field < FIELDS; field++) machine.processor.execute(CYCLES_A_FIELD);
    return FIELDS * CYCLES_A_FIELD * DOTS_A_CYCLE;
  };

  run();
  let lit = 0;
  onPaint = () => {
    lit = picture.reduce((count, colour) => count + Number(colour === WHITE), 0);
    onPaint = () => {};
  };
  run();
  if (lit < 10_000) throw new Error(`jsbeeb is not drawing: ${lit} pixels are lit.`);
  return run;
}

/** jsbeeb reports each step of starting up. */
async function silently(action: () => Promise<void>): Promise<void> {
  const { log } = console;
  console.log = () => {};
  try {
    await action();
  } finally {
    console.log = log;
  }
}
