/** From the text of options to a machine's setup and a run's plan. */
import { InputError } from "../input/diagnostics.ts";
import { parseDuration } from "../input/duration.ts";
import { quoted } from "../input/suggest.ts";
import { readStandardInput, readText } from "../node/files.ts";
import type { Dialect } from "../program/dialect.ts";
import { fitSetup } from "../program/fit-setup.ts";
import type { Program } from "../program/program.ts";
import { keyName } from "../scheduling/key-name.ts";
import { parseClock } from "../setup/clock.ts";
import { type Choices, parseProfile, resolveSetup, type Setup } from "../setup/setup.ts";
import { IBM_MODES } from "../signal/nearest-mode.ts";
import type { InputEvent, RunPlan } from "../trace/format.ts";
import { warn } from "./messages.ts";

const TAP_NS = 100e6;

export type SetupOptions = Partial<
  Record<"machine" | "mode" | "depth" | "phosphor" | "persistence" | "baud" | "clock", string>
> & { readonly set?: string[] };
export type PlanOptions = Partial<Record<"frames" | "time" | "maxTime" | "input" | "map", string>> & {
  readonly events?: boolean;
  readonly key?: string[];
  readonly dialect?: Dialect;
  readonly arguments?: readonly string[];
};

export function profilePath({ machine }: SetupOptions): string | undefined {
  return machine && /\.json$/i.test(machine) ? machine : undefined;
}

/**
 * `stored` is what a trace says, which options override; another machine overrides all of it. A bad choice is
 * refused at once, but what is left open depends on the program.
 */
export function setupFrom(options: SetupOptions, stored: Choices = {}): (program: Program) => Setup {
  const path = profilePath(options);
  const machine = path ? parseProfile(readText(path), path) : options.machine;
  const persistenceNs = optionalDuration(options.persistence, "--persistence");
  const baud = options.baud === undefined ? undefined : wholeNumber(options.baud, "--baud", 50, 10_000_000);
  const clockMHz = options.clock === undefined ? undefined : parseClock(options.clock, "--clock");
  const set = Object.fromEntries((options.set ?? []).map(readSetting));
  const { depth, phosphor } = options;
  // A dump may be said to be in one of these.
  const mode = IBM_MODES.find(({ name }) => name === options.mode) ?? options.mode;
  const given = Object.entries({ machine, mode, depth, phosphor, persistenceNs, baud, clockMHz, set }).filter(
    ([, value]) => value !== undefined,
  );
  const choices = { ...(machine ? {} : stored), ...Object.fromEntries(given) };
  const setup = resolveSetup(choices, warn, (choice) => `--${choice}`);
  return (program) => fitSetup(program, choices, setup);
}

function readSetting(text: string): [key: string, value: string | number | boolean] {
  const [, key, value] = /^([\w.]+)=(.*)$/.exec(text) ?? [];
  if (!key) throw new InputError(`write KEY=VALUE, as in tube.gun.focus=0.5, not ${quoted(text)}`, "--set");
  if (value === "true" || value === "false") return [key, value === "true"];
  return [key, /^[-+]?[\d.]+$/.test(value) ? Number(value) : value];
}

export async function planFrom(options: PlanOptions, stored?: RunPlan): Promise<RunPlan> {
  const frames = options.frames === undefined ? undefined : wholeNumber(options.frames, "--frames", 1, 1e9);
  const timeNs = optionalDuration(options.time, "--time");
  // A bare number is taken as seconds, the unit of the default.
  const maxTimeNs = optionalDuration(options.maxTime?.replace(/^[\d.]+$/, "$&s"), "--max-time");
  const hasEnd = frames !== undefined || timeNs !== undefined;
  const input =
    options.input === "-" ? await readStandardInput() : (options.input ?? (stored ? stored.input : ""));
  const end = hasEnd
    ? { frames, timeNs, maxTimeNs }
    : { frames: stored?.frames, timeNs: stored?.timeNs, maxTimeNs: maxTimeNs ?? stored?.maxTimeNs };
  return {
    input,
    inputs: options.key?.flatMap(readKeyStroke).sort((a, b) => a.timeNs - b.timeNs) ?? stored?.inputs,
    ...end,
    events: options.events ?? stored?.events,
    arguments: options.arguments ?? stored?.arguments,
    dialect: options.dialect ?? stored?.dialect,
    map: options.map ?? stored?.map,
  };
}

function readKeyStroke(text: string): InputEvent[] {
  const [, name, at, held] = /^(.+)@([^+]+)(?:\+(.+))?$/.exec(text) ?? [];
  if (!name)
    throw new InputError(
      `write KEY@TIME or KEY@TIME+HELD, as in ArrowLeft@1s+500ms, not ${quoted(text)}`,
      "--key",
    );
  const key = keyName(name, "--key");
  const timeNs = /^0+[a-z]*$/.test(at) ? 0 : parseDuration(at, "--key");
  return [
    { timeNs, press: key },
    { timeNs: timeNs + (optionalDuration(held, "--key") ?? TAP_NS), release: key },
  ];
}

export function optionalDuration(text: string | undefined, option: string): number | undefined {
  return text === undefined ? undefined : parseDuration(text, option);
}

export function wholeNumber(text: string, option: string, least: number, most: number): number {
  const value = /^\d+$/.test(text.trim()) ? Number(text) : Number.NaN;
  if (value >= least && value <= most) return value;
  throw new InputError(`must be a whole number from ${least} to ${most}, not ${quoted(text)}`, option);
}
