/** Reading a simulator's dump: its speed beside a bare loop over the same bytes, and its memory. */
import { spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, readSync, rmSync, statSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { timingOf } from "../../src/library/timing.ts";
import { loadFile } from "../../src/node/index.ts";
import type { Row, Section } from "./report.ts";

const MOST_TIMES_BARE = 3;
const MOST_MEGABYTES = 300;
/** Two readings of one process's peak differ by about this much. */
const NOISE_MEGABYTES = 15;
const WARM_UP_ROUNDS = 3;
const ROUNDS = 5;
const FRAMES = 2;
const REPORT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

export const dumps: Section = () => {
  const folder = mkdtempSync(join(tmpdir(), "flyback-"));
  try {
    const [usual, long] = [FRAMES, 10 * FRAMES].map((frames) =>
      writeDump(join(folder, `${frames}.vcd`), frames),
    );
    return [...speedOf(usual), ...["timing", "run"].flatMap((command) => memoryOf(command, usual, long))];
  } finally {
    rmSync(folder, { recursive: true });
  }
};

const sizeOf = (path: string) => `${Math.round(statSync(path).size / 1e6)} MB`;

function speedOf(path: string): Row[] {
  const judge = () => {
    const { mode, faults } = timingOf(loadFile(path));
    if (mode !== "640x480@60" || faults.length > 0) throw new Error("the dump was misread");
  };
  const rounds = Array.from({ length: WARM_UP_ROUNDS + ROUNDS }, () =>
    [() => countLines(path), judge].map(processorMsOf),
  );
  const [bareMs, readMs] = [0, 1].map(
    (job) =>
      rounds
        .slice(WARM_UP_ROUNDS)
        .map((ms) => ms[job])
        .sort((a, b) => a - b)[ROUNDS >> 1],
  );
  const times = readMs / bareMs;
  const [firstBareMs, firstReadMs] = rounds[0];
  return [
    { work: `A bare loop that counts the lines of ${sizeOf(path)}`, result: `${Math.round(bareMs)} ms` },
    {
      work: "Reading, measuring and judging it, first time",
      result: `${Math.round(firstReadMs)} ms, ${(firstReadMs / firstBareMs).toFixed(1)} times the loop's first`,
    },
    {
      work: "The same, later times",
      result: `${Math.round(readMs)} ms, ${times.toFixed(1)} times`,
      target: { text: `at most ${MOST_TIMES_BARE} times`, isMet: times <= MOST_TIMES_BARE },
    },
  ];
}

function processorMsOf(job: () => unknown): number {
  const before = process.cpuUsage();
  job();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

function countLines(path: string): number {
  const buffer = new Uint8Array(1 << 18);
  const descriptor = openSync(path, "r");
  let lines = 0;
  for (let count = readSync(descriptor, buffer); count > 0; count = readSync(descriptor, buffer))
    lines += lineEndsIn(buffer, count);
  closeSync(descriptor);
  return lines;
}

function lineEndsIn(buffer: Uint8Array, count: number): number {
  let lines = 0;
  for (let at = 0; at < count; at++) if (buffer[at] === 10) lines++;
  return lines;
}

function memoryOf(command: string, usual: string, long: string): Row[] {
  const [first, second] = [usual, long].map((path) => {
    const args = ["--import", REPORT_PEAK, "dist/lib/flyback.js", command, path];
    const { stderr, status } = spawnSync(process.execPath, args, { encoding: "utf8" });
    if (status !== 0) throw new Error(stderr);
    return Math.round(Number(/peak (\d+)/.exec(stderr)?.[1]) / 1024);
  });
  return [
    {
      work: `Peak memory of 'flyback ${command}' on ${sizeOf(usual)}`,
      result: `${first} MB`,
      target: { text: `under ${MOST_MEGABYTES} MB`, isMet: first < MOST_MEGABYTES },
    },
    {
      work: `The same on ${sizeOf(long)}`,
      result: `${second} MB`,
      target: { text: `no more, within ${NOISE_MEGABYTES} MB`, isMet: second <= first + NOISE_MEGABYTES },
    },
  ];
}

const HEADER = `$timescale 1ps $end
$scope module bench $end
$var wire 1 ! hsync $end
$var wire 1 " vsync $end
$var wire 12 # rgb [11:0] $end
$var reg 1 $ clk $end
$scope module controller $end
$var reg 2 % divider [1:0] $end
$var wire 1 & tick $end
$var reg 10 ' x [9:0] $end
$var reg 10 ( y [9:0] $end
$var wire 1 ) video_on $end
$upscope $end
$upscope $end
$enddefinitions $end
`;

/** V8 caches a number's usual text, and so many would swell this process's peak memory. It does not cache `toFixed`. */
const stamp = (timePs: number) => `#${timePs.toFixed()}\n`;

/** As Icarus dumps every signal of a 640 × 480 controller on a clock of 100 MHz, whose colour changes at each dot. */
function writeDump(path: string, frames: number): string {
  const file = openSync(path, "w");
  writeSync(file, HEADER);
  const buffer = Buffer.alloc(1 << 18);
  let timePs = 0;
  for (let line = 0; line < 525 * frames; line++) {
    const y = line % 525;
    let used = 0;
    for (let x = 0; x < 800; x++) {
      const isOn = x < 640 && y < 480;
      let changes = `b${x.toString(2)} '\n0&\n`;
      if (y < 480 && x <= 640) changes += `b${(isOn ? 1 + ((7 * x + line) % 4095) : 0).toString(2)} #\n`;
      if (x === 0) changes += `b${y.toString(2)} (\n${y === 490 || y === 491 ? 0 : 1}"\n`;
      if (x === 0 || x === 640) changes += `${Number(isOn)})\n`;
      if (x === 0 || x === 656 || x === 752) changes += `${x === 656 ? 0 : 1}!\n`;
      for (const more of [`${changes}b0 %\n`, "b1 %\n", "b10 %\n", "1&\nb11 %\n"]) {
        used += buffer.write(`${stamp(timePs)}${more}1$\n${stamp(timePs + 5000)}0$\n`, used, "latin1");
        timePs += 10_000;
      }
    }
    writeSync(file, buffer, 0, used);
  }
  closeSync(file);
  return path;
}
