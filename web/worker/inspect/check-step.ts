/** Looks at the learner's machine on a lesson's behalf: is it the step's machine, and is the task done? */
import type { SourceFile } from "../../../src/compiler/index.ts";
import type { Setup } from "../../../src/setup/setup.ts";
import type { Controls, Task } from "../../lessons/format/version-2.ts";
import type { Step } from "../../lessons/lesson.ts";
import { meets } from "../../lessons/marking.ts";
import { isOwnFile, type Panel } from "../../lessons/situation.ts";
import type { Session } from "../session.ts";
import type { Settings } from "../settings.ts";
import { setupFor } from "../setup.ts";
import { measureLive, valueAt } from "./measure.ts";

export interface StepCheck {
  /** The names of the choices that differ from the step's, although its task leaves them alone. */
  readonly strayed: readonly string[];
  /** With another machine or program altogether, nothing can be done or read. */
  readonly isElsewhere: boolean;
  readonly isDone: boolean;
  /** Once it is done, the files that the learner has changed. */
  readonly edits: readonly SourceFile[];
}

/** A machine and the page around it. Choices are compared by what they come to, since `svga` is `800x600@60`. */
interface Standing {
  readonly settings: Settings;
  readonly setup: Setup;
  readonly panel: Panel;
}

type Facet = readonly [name: string, of: (standing: Standing) => unknown];

const MODE: Facet = ["mode", ({ setup }) => setup.mode.timing];

const FACETS = {
  program: ["program", ({ settings }) => settings.program.name],
  machine: ["machine", ({ setup }) => setup.profile.name],
  mode: MODE,
  interlaced: MODE,
  depth: ["depth", ({ setup }) => setup.profile.frameBuffer?.depth],
  phosphor: ["phosphor", ({ setup }) => setup.phosphor?.name],
  persistence: ["persistence", ({ setup }) => setup.persistenceNs],
  baud: ["baud rate", ({ setup }) => setup.profile.serial.baud],
  clockMHz: ["clock", ({ setup }) => setup.profile.cpu.clockKHz],
} satisfies Partial<Record<keyof Controls, Facet>>;

/** These matter only to a step that has the instrument open. */
const EXERCISE_FACETS: Readonly<Record<string, Facet>> = {
  Steps: ["step table", ({ panel: { table } }) => [table.algorithm, table.numbers]],
  Race: ["race", ({ panel: { race } }) => [race.shape, race.numbers, race.softFloat]],
};

const areSame = (one: unknown, other: unknown) => JSON.stringify(one) === JSON.stringify(other);

export function checkStep(
  session: Session,
  step: Pick<Step, "start" | "end" | "task" | "instrument">,
  panel: Panel,
): StepCheck {
  const { task, instrument = "" } = step;
  const live: Standing = { settings: session.settings, setup: session.hardware.setup, panel };
  const [start, end] = [step.start, step.end].map(
    (situation): Standing => ({
      ...situation,
      setup: setupFor(situation.settings, session.hardware.program),
    }),
  );
  const facets = new Set<Facet>([...Object.values(FACETS), EXERCISE_FACETS[instrument]].filter(Boolean));
  // A file of the learner's own brings its own mode, and perhaps its own machine.
  const strayed = (task?.opens ? [] : [...facets])
    .filter(([, of]) => areSame(of(start), of(end)) && !areSame(of(live), of(start)))
    .map(([name]) => name);
  const isElsewhere =
    strayed.includes("program") ||
    strayed.includes("machine") ||
    (task?.opens !== undefined && !isOwnFile(task, live.settings));
  // A dump that is still being read, or cannot be, leaves the tube dark.
  const isDark = live.settings.program.dump !== undefined && session.hardware.program.kind !== "dump";
  const isDone = task !== undefined && !isElsewhere && !isDark && isTaskDone(session, task, live, end);
  return { strayed, isElsewhere, isDone, edits: isDone ? editsIn(live.settings, start.settings, task) : [] };
}

function isTaskDone(session: Session, task: Task, live: Standing, end: Standing): boolean {
  const { choose = {}, until, speedAtMost = 1 } = task;
  const { panel } = live;
  // A beam that only passes through a place has not been stepped to it.
  const mustBePaused = until.some(({ measure }) => measure.kind === "beam");
  return (
    hasChosen(choose, live, end) &&
    panel.speed <= speedAtMost &&
    (panel.isPaused || !mustBePaused) &&
    until.every((goal) => meets(goal, measureLive(session, panel, goal.measure)))
  );
}

function hasChosen(choose: Controls, live: Standing, end: Standing): boolean {
  const { knobs = {}, twin } = choose;
  const holds = (wanted: object | undefined, actual: unknown) =>
    Object.entries(wanted ?? {}).every(([key, value]) => areSame(valueAt(actual, key), value));
  // The guns that are on may be named in any order.
  const inOrder = (value: unknown) => (typeof value === "string" ? [...value].sort().join("") : value);
  return (
    Object.entries(FACETS).every(([key, [, of]]) => !(key in choose) || areSame(of(live), of(end))) &&
    Object.entries(knobs).every(
      ([key, value]) => inOrder(valueAt(live.setup.profile, key)) === inOrder(value),
    ) &&
    (twin === undefined || twin === live.settings.twin) &&
    (["pick", "look", "table", "race"] as const).every((key) => holds(choose[key], live.panel[key]))
  );
}

function editsIn(live: Settings, start: Settings, { opens }: Task): SourceFile[] {
  const isSameProgram = !opens && live.program.name === start.program.name;
  const files = [...(isSameProgram ? live.program.files : []), ...Object.entries(live.firmware ?? {})];
  return files.flatMap(([name, text]) =>
    typeof text === "string" && text !== start.program.files.get(name) ? [{ name, text }] : [],
  );
}
