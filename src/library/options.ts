import type { Stroke } from "../../devices/signals.ts";
import { type Diagnostic, InputError } from "../input/diagnostics.ts";
import { quoted, suggest } from "../input/suggest.ts";
import { fitSetup } from "../program/fit-setup.ts";
import type { Program } from "../program/program.ts";
import { checkProfile, resolveSetup, type Setup } from "../setup/setup.ts";
import type { FrameRecord } from "../trace/format.ts";

/** The callbacks may make any call on the machine, and may throw. */
export interface MachineOptions {
  /** A machine's name, or a profile as parsed from its JSON. */
  readonly machine?: string | object;
  readonly mode?: string;
  readonly depth?: number;
  readonly phosphor?: string;
  readonly persistenceNs?: number;
  readonly baud?: number;
  /** Of the CPU and the display processor alike. */
  readonly clockMHz?: number;
  /** Any other values of the profile, by keys such as `tube.gun.focus`. */
  readonly set?: Readonly<Record<string, unknown>>;
  /** Lists the events inside each frame in its record. */
  readonly events?: boolean;
  /** False keeps no frames in `trace`, for a long run that takes them from `onFrame`. */
  readonly keepTrace?: boolean;
  onFrame?(record: FrameRecord): void;
  onPixel?(timeNs: number, x: number, y: number, value: number): void;
  onStroke?(stroke: Stroke): void;
}

const OPTIONS =
  "machine mode depth phosphor persistenceNs baud clockMHz set events keepTrace onFrame onPixel onStroke".split(
    " ",
  );

export function checkOptionNames(options: MachineOptions): void {
  const unknown = Object.keys(options).find((key) => !OPTIONS.includes(key));
  if (unknown) throw new InputError(`a machine has no option ${quoted(unknown)}${suggest(unknown, OPTIONS)}`);
}

export function setupOf(
  program: Program,
  options: MachineOptions,
  warn: (warning: Diagnostic) => void,
): Setup {
  const machine =
    typeof options.machine === "object" ? checkProfile(options.machine, () => "machine") : options.machine;
  const choices = { ...options, machine };
  return fitSetup(program, choices, resolveSetup(choices, warn));
}
