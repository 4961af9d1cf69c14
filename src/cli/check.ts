import { InputError } from "../input/diagnostics.ts";
import { quoted } from "../input/suggest.ts";
import { readLines } from "../node/files.ts";
import { type Difference, describeDifference, frameComparer } from "../trace/compare.ts";
import { readTrace } from "../trace/read.ts";
import { ExitStatus } from "./exit-status.ts";
import { plural } from "./messages.ts";
import { planFrom, setupFrom } from "./options.ts";
import { execute, type RunOptions, report } from "./run.ts";

interface CheckOptions extends RunOptions {
  readonly against: string;
  readonly ignore?: string[];
  readonly tolerance?: string[];
}

export async function check(file: string, options: CheckOptions): Promise<number> {
  const { against } = options;
  const ignore = listed(options.ignore);
  const compare = frameComparer(
    { ignore, tolerance: Object.fromEntries(listed(options.tolerance).map(readTolerance)) },
    (name) => `--${name}`,
  );
  // Read through once first, so that damage anywhere is bad input rather than a difference.
  let stored = 0;
  for (const _ of readTrace(readLines(against), against).frames) stored++;
  const { choices, plan: storedPlan, frames } = readTrace(readLines(against), against);
  const plan = await planFrom(options, storedPlan);

  let difference: Difference | undefined;
  const outcome = await execute(file, setupFrom(options, choices), plan, options, (record) => {
    const expected = frames.next().value;
    difference = expected && compare(expected, record);
    return expected !== undefined && !difference;
  });
  const { machine, ending } = outcome;
  const fail = (message: string) => {
    console.error(`${against}: ${message}`);
    return ExitStatus.fault;
  };
  if (difference) return fail(describeDifference(difference));

  const hasOwnEnd = (options.frames ?? options.time) !== undefined;
  if (machine.frames > stored) {
    // With fields left out, a run that goes on may be the program's doing.
    if (ignore.length > 0 && (plan.frames ?? plan.timeNs) === undefined)
      return fail(`frames: expected ${stored}, but the run goes on`);
    throw new InputError(
      `the trace is cut short: it ends after ${plural(stored, "frame")}, and the run goes on; --frames ${stored} compares those`,
      against,
    );
  }
  if (ending === "fault" || ending === "stopped") return report(outcome);
  if (machine.frames < stored && !hasOwnEnd)
    return fail(`frames: expected ${stored}, actual ${machine.frames}`);
  console.error(`${file}: matches ${against} in ${plural(machine.frames, "frame")}`);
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
