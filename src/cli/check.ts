import { InputError } from "../input/diagnostics.ts";
import { quoted } from "../input/suggest.ts";
import { insidesOf } from "../library/machine.ts";
import { readLines } from "../node/files.ts";
import { describeDifference } from "../trace/compare.ts";
import { GoldenComparison, type Wording } from "../trace/golden.ts";
import { readTrace } from "../trace/read.ts";
import { ExitStatus } from "./exit-status.ts";
import { isDamaged } from "./load.ts";
import { plural } from "./messages.ts";
import { planFrom, setupFrom } from "./options.ts";
import { execute, type RunOptions, report } from "./run.ts";

interface CheckOptions extends RunOptions {
  readonly against: string;
  readonly ignore?: string[];
  readonly tolerance?: string[];
}

const WORDING: Wording = {
  option: (name) => `--${name}`,
  remedy({ ignore, lengths }) {
    const frames = lengths && Math.min(lengths.stored, lengths.run);
    const options = [ignore.length > 0 && `--ignore ${ignore.join()}`, frames && `--frames ${frames}`];
    return `To compare the rest, add ${options.filter(Boolean).join(" ")}`;
  },
};

export async function check(files: readonly string[], options: CheckOptions): Promise<number> {
  const { against } = options;
  const ignore = listed(options.ignore);
  const tolerance = Object.fromEntries(listed(options.tolerance).map(readTolerance));
  // Read through once first, so that damage anywhere is bad input rather than a difference.
  let stored = 0;
  for (const _ of readTrace(readLines(against), against).frames) stored++;
  const trace = readTrace(readLines(against), against);
  const golden = new GoldenComparison(trace, { ignore, tolerance }, WORDING);
  const plan = await planFrom(options, trace.plan);

  let wantsMore = true;
  const outcome = await execute(files, setupFrom(options, trace.choices), plan, options, (record) => {
    wantsMore = golden.add(record);
    return wantsMore;
  });
  const { machine, frames, ending } = outcome;
  const isInterrupted = ending === "stopped" && wantsMore;
  if (isInterrupted && !golden.difference) return report(outcome);
  const hasOwnEnd = (options.frames ?? options.time) !== undefined;
  const endsByItself = (plan.frames ?? plan.timeNs) === undefined;
  const explain = () => {
    if (machine.fault) return [machine.fault];
    if (!hasOwnEnd) golden.readToEnd();
    return golden.explain(endsByItself && ending === "done");
  };
  const fail = (message: string) => {
    console.error([`${against}: ${message}`, ...(isInterrupted ? [] : explain())].join("\n"));
    return ExitStatus.fault;
  };
  if (golden.difference) return fail(describeDifference(golden.difference));

  if (frames > stored) {
    // With fields left out, a run that goes on may be the program's doing.
    if (ignore.length > 0 && endsByItself) return fail(`frames: expected ${stored}, but the run goes on`);
    throw new InputError(
      `the trace is cut short: it ends after ${plural(stored, "frame")}, and the run goes on; --frames ${stored} compares those`,
      against,
    );
  }
  if (ending === "fault" || isDamaged(insidesOf(machine).hardware.program)) return report(outcome);
  if (frames < stored && !hasOwnEnd) return fail(`frames: expected ${stored}, actual ${frames}`);
  console.error(`${files[0]}: matches ${against} in ${plural(frames, "frame")}`);
  return ExitStatus.done;
}

function listed(values: readonly string[] = []): string[] {
  return values.flatMap((value) => value.split(",")).map((value) => value.trim());
}

function readTolerance(text: string): [field: string, amount: string] {
  const [field, amount] = text.split("=");
  if (amount === undefined)
    throw new InputError(`write FIELD=AMOUNT, as in cpu.cycles=1%, not ${quoted(text)}`, "--tolerance");
  return [field, amount];
}
