/** The little that the page needs of a processor all the time. The debugger proper is fetched when it is opened. */
import type { Executable } from "../base/executable.ts";
import type { LinkedProgram } from "../compiler/index.ts";
import type { Processor } from "../processor/processor.ts";

export type Activity = "running" | "asleep" | "halted";

export function debugOf(executable: Executable | undefined): LinkedProgram | undefined {
  return executable && "debug" in executable ? (executable as LinkedProgram) : undefined;
}

export function activityOf({ core }: Processor): Activity {
  return core.halted ? "halted" : core.asleep ? "asleep" : "running";
}
