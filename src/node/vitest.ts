/** `flyback/vitest`: importing it adds Flyback's matchers to `expect`. */
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { expect, type MatcherState } from "vitest";
import type { Machine } from "../library/machine.ts";
import {
  drawsWithinRetrace,
  type FrameCheck,
  holdsRefreshRate,
  isUntorn,
  keepsToCycles,
  meetsMode,
} from "../trace/checks.ts";
import { type CompareOptions, describeDifference } from "../trace/compare.ts";
import type { FrameRecord, Trace } from "../trace/format.ts";
import { GoldenComparison, type Wording } from "../trace/golden.ts";
import { formatTrace, readTrace } from "../trace/read.ts";
import { readLines } from "./files.ts";

/** The frames looked at, both ends included. By default, all. */
export interface FrameRange {
  readonly from?: number;
  readonly to?: number;
}

interface WithTolerance extends FrameRange {
  /** Of the refresh rate, in Hz or as a percentage. By default "0.5%". */
  readonly tolerance?: number | string;
}

interface OnProcessor extends FrameRange {
  /** By default, the one that draws. */
  readonly processor?: "cpu" | "displayProcessor";
}

/**
 * What Vitest's own matchers return in the same place: nothing after `expect(…)`, a promise after `.resolves`,
 * and a stand-in for a value on `expect` itself.
 */
type Outcome<Chain> = Chain extends { toBeDefined(): infer Result }
  ? Result
  : Chain extends { stringContaining(text: string): infer StandIn }
    ? StandIn
    : unknown;

declare module "vitest" {
  // Vitest 4 and 5 give this different type parameters, and only a declaration with none merges with both.
  interface Matchers {
    toMeetMode(mode: string, options?: WithTolerance): Outcome<this>;
    toHoldRefreshRate(hz: number, options?: WithTolerance): Outcome<this>;
    toTear(options?: FrameRange): Outcome<this>;
    toDrawWithinRetrace(options?: FrameRange): Outcome<this>;
    toDrawWithinCycles(budget: number, options?: OnProcessor): Outcome<this>;
    /** `file` is relative to the test's own. */
    toMatchTrace(file: string, options?: CompareOptions): Outcome<this>;
  }
}

type Subject = Machine | Trace;

/** Throws, so that not even `.not` can pass on a machine that crashed or never ran. */
function traceOf(subject: Subject): Trace {
  if (typeof subject !== "object" || subject === null || !("trace" in subject || "frames" in subject)) {
    throw new TypeError("Flyback's matchers take a Machine, or its trace.");
  }
  if ("fault" in subject && subject.fault) throw new Error(`The machine has faulted:\n${subject.fault}`);
  return "trace" in subject ? subject.trace : subject;
}

function framesOf(
  subject: Subject,
  { from = 0, to = Number.POSITIVE_INFINITY }: FrameRange,
  needsPixels = false,
): FrameRecord[] {
  const frames = traceOf(subject).frames.filter(({ frame }) => frame >= from && frame <= to);
  if (frames.length === 0)
    throw new Error(`The trace has no whole frame from frame ${from} on. Run the machine for longer.`);
  if (needsPixels && !frames[0].frameBuffer) throw new Error("This machine has no frame buffer.");
  return frames;
}

function isDump(subject: Subject): boolean {
  return traceOf(subject).header?.machine.source === "dump";
}

/** For a matcher that asks how the picture was drawn. */
function drawn(subject: Subject): Subject {
  if (isDump(subject))
    throw new Error(
      "A dump holds only sync and video: it has no processor, and no writes to a frame buffer.",
    );
  return subject;
}

function holds(frames: readonly FrameRecord[], check: FrameCheck, claim: string) {
  const failures = frames.flatMap((record) => check(record) ?? []);
  const more = failures.length > 1 ? `\n${failures.length} of ${frames.length} frames fail.` : "";
  return {
    pass: failures.length === 0,
    message: () => (failures.length > 0 ? failures[0] + more : `All ${frames.length} frames ${claim}.`),
  };
}

const WORDING: Wording = {
  option: (name) => name,
  remedy({ ignore, lengths }) {
    const names = ignore.map((name) => `"${name}"`).join(", ");
    const steps = [
      ignore.length > 0 && `add { ignore: [${names}] }`,
      lengths && `run for { frames: ${lengths.stored} }`,
    ];
    return `To compare the rest, ${steps.filter(Boolean).join(" and ")}.`;
  },
};

function differenceFromGolden({ frames }: Trace, path: string, options: CompareOptions): string | undefined {
  const golden = new GoldenComparison(readTrace(readLines(path), path), options, WORDING);
  for (const record of frames) if (!golden.add(record)) break;
  golden.readToEnd();
  const { difference, storedFrames } = golden;
  if (!difference && storedFrames === frames.length) return undefined;
  const problem = difference
    ? describeDifference(difference)
    : `frames: expected ${storedFrames}, actual ${frames.length}`;
  return [problem, ...golden.explain()].join("\n");
}

/** As with a snapshot, a missing file is written except on CI, and `vitest -u` rewrites one that differs. */
function toMatchTrace(this: MatcherState, subject: Subject, file: string, options: CompareOptions = {}) {
  if (this.isNot) throw new Error("toMatchTrace cannot be used with .not.");
  framesOf(subject, {});
  const trace = traceOf(subject);
  const path = resolve(dirname(this.testPath ?? "."), file);
  const updates = this.snapshotState.snapshotUpdateState;
  const exists = existsSync(path);
  let problem: string | undefined = "there is no such file";
  try {
    if (exists) problem = differenceFromGolden(trace, path, options);
  } catch (error) {
    if (updates !== "all") throw error;
  }
  if (problem && (updates === "all" || (updates === "new" && !exists))) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, formatTrace(trace));
    problem = undefined;
  }
  return {
    pass: !problem,
    message: () => `${file}: ${problem}\nIf the run is right, update the trace with vitest -u.`,
  };
}

expect.extend({
  toMeetMode: (subject: Subject, mode: string, options: WithTolerance = {}) =>
    holds(
      framesOf(subject, options, true),
      meetsMode(mode, options.tolerance, isDump(subject)),
      `meet ${mode}`,
    ),
  toHoldRefreshRate: (subject: Subject, hz: number, options: WithTolerance = {}) =>
    holds(framesOf(subject, options), holdsRefreshRate(hz, options.tolerance), `hold ${hz} Hz`),
  toDrawWithinRetrace: (subject: Subject, options: FrameRange = {}) =>
    holds(framesOf(drawn(subject), options, true), drawsWithinRetrace, "are drawn within vertical retrace"),
  toDrawWithinCycles: (subject: Subject, budget: number, options: OnProcessor = {}) =>
    holds(
      framesOf(drawn(subject), options),
      keepsToCycles(budget, options.processor),
      `keep to ${budget} cycles`,
    ),
  toTear(subject: Subject, options: FrameRange = {}) {
    const { pass, message } = holds(framesOf(drawn(subject), options, true), isUntorn, "are untorn");
    return { pass: !pass, message };
  },
  toMatchTrace,
});
