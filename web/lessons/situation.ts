/** How the page stands at the start of a step, or after its task: worked out from the lesson alone. */
import { DEFAULT_MACHINE } from "../../devices/profiles/profiles.ts";
import { InputError } from "../../src/input/diagnostics.ts";
import { quoted } from "../../src/input/suggest.ts";
import type { ProgramBundle } from "../../src/program/bundle.ts";
import { FIRMWARE_SOURCES, isEditable } from "../../src/program/firmware-sources.ts";
import { type Look, USUAL_LOOK } from "../beam/look.ts";
import { type Exercises, FIRST_EXERCISES } from "../instruments/exercises.ts";
import type { Spot } from "../worker/protocol.ts";
import type { Settings } from "../worker/settings.ts";
import type { Controls, Solution, Task } from "./format/version-2.ts";

/** What is chosen in the page, apart from the machine and its program. */
export interface Panel extends Exercises {
  readonly look: Look;
  readonly pick?: Spot;
  readonly speed: number;
  readonly isPaused: boolean;
}

export interface Situation {
  readonly settings: Settings;
  readonly panel: Panel;
}

/** Whether the program is of the kind that the task has the learner bring. */
export function isOwnFile(task: Task | undefined, { program }: Pick<Settings, "program">): boolean {
  return task?.opens?.some((ending) => program.name.toLowerCase().endsWith(ending.toLowerCase())) ?? false;
}

export function freshSituation(program: ProgramBundle): Situation {
  return {
    settings: { program, machine: DEFAULT_MACHINE },
    panel: { ...FIRST_EXERCISES, look: USUAL_LOOK, speed: 1, isPaused: false },
  };
}

/** As in the page, another machine brings its own phosphor and knobs, and another mode its own interlace. */
export function withControls(
  { settings, panel }: Situation,
  { program: _, pick, look, table, race, knobs, ...choices }: Controls,
  program = settings.program,
): Situation {
  const kept: Settings = {
    ...settings,
    ...(choices.machine !== undefined && { phosphor: undefined, knobs: undefined }),
    ...(choices.mode !== undefined && { interlaced: undefined }),
  };
  return {
    settings: { ...kept, ...choices, ...(knobs && { knobs: { ...kept.knobs, ...knobs } }), program },
    panel: {
      ...panel,
      pick: pick ?? panel.pick,
      look: { ...panel.look, ...look },
      table: { ...panel.table, ...(table && { row: 0 }), ...table },
      race: { ...panel.race, ...race },
    },
  };
}

/** `file` is the program itself, or a routine such as `scan/line-dda.c`. */
export function withEdit(
  { settings, panel }: Situation,
  { file = settings.program.name, find, replace }: Solution["edit"][number],
): Situation {
  const { program, firmware } = settings;
  const isRoutine = !program.files.has(file) && isEditable(file);
  const text = isRoutine ? (firmware?.[file] ?? FIRMWARE_SOURCES[file]) : program.files.get(file);
  if (typeof text !== "string")
    throw new InputError(`edits ${quoted(file)}, which is neither the step's program nor a routine`);
  if (!text.includes(find)) throw new InputError(`looks for ${quoted(find)}, which is not in ${file}`);
  const edited = text.replace(find, () => replace);
  const changes = isRoutine
    ? { firmware: { ...firmware, [file]: edited } }
    : { program: { ...program, files: new Map(program.files).set(file, edited) } };
  return { settings: { ...settings, ...changes }, panel };
}
