import { displayKindOf } from "../displays/kinds.ts";
import { formatDuration } from "../input/duration.ts";
import { quoted } from "../input/suggest.ts";
import { insidesOf, type Machine } from "../library/machine.ts";
import type { Hardware } from "../machine/hardware.ts";
import type { Program } from "../program/program.ts";
import type { Ending } from "../scheduling/run-plan.ts";
import { judgeTiming } from "../timing/tutor.ts";
import type { Mode } from "../video/timing.ts";
import { plural } from "./messages.ts";

const MADE = { pixel: "written", stroke: "drawn" };
const MOST_FILES_NAMED = 3;

/** The line with which a run ends. */
export function summarize(machine: Machine, ending: Ending | "stopped", hasSavedFiles: boolean): string {
  const { hardware } = insidesOf(machine);
  if (machine.fault) return machine.fault;
  const notes = [
    ...howItRan(hardware, ending),
    ...wipeNote(hardware),
    ...dialectNote(hardware),
    ...filesNote(hardware, hasSavedFiles),
  ];
  return `${hardware.program.name}: ${notes.join("; ")}`;
}

function howItRan({ setup, board, frames, timeNs, program }: Hardware, ending: Ending | "stopped"): string[] {
  const ran = `${plural(frames, "frame")} in ${formatDuration(timeNs)}`;
  if (ending === "stopped") return [`interrupted after ${ran}`, "the outputs are whole up to there"];
  if (ending === "out-of-time")
    return [`not finished after ${ran}`, "allow longer with --max-time, or stop it with --frames or --time"];
  if (program.kind === "dump") return [`${ran} on ${setup.profile.name}`, ...dumpNotes(program, setup.mode)];
  const { exitCode } = board.cpu;
  const { width, height } = board.display.size;
  const { mark } = displayKindOf(setup.profile).traits;
  const isResized = width !== setup.mode.timing.hActive || height !== setup.mode.timing.vActive;
  return [
    `${ran} on ${setup.profile.name} at ${isResized ? `${width}x${height}, set by the program` : setup.mode.name}`,
    `${plural(board.inspector.marks, mark)} ${MADE[mark]}`,
    ...(exitCode ? [`the program exited with code ${exitCode}`] : []),
    ...(board.terminal.awaitsKey ? ["the program is waiting for a key (see --input)"] : []),
  ];
}

function dumpNotes({ signal, facts }: Program & { kind: "dump" }, standard: Mode): string[] {
  const { mode, faults, signals = {} } = judgeTiming({ ...signal, standard }, facts);
  const codes = faults.map(({ code }) => code).join(", ");
  const roles = Object.entries(signals).map(([role, path]) => `${role}=${path}`);
  return [
    `${mode ?? "no mode"}, with ${codes ? `${codes} ('flyback timing' explains)` : "no fault"}`,
    `took ${roles.join(", ")}`,
    ...(facts?.damage ? ["the dump is damaged, and this is what came before"] : []),
  ];
}

/** Many plot streams end with an erase, which leaves nothing to photograph. */
function wipeNote({ board: { display } }: Hardware): string[] {
  if (display.wipedNs === undefined) return [];
  const time = `${Math.floor(display.wipedNs / 1000) / 1000}ms`;
  return [`an erase has left the screen blank: --time ${time} stops at the last picture`];
}

function dialectNote({ program: { dialect } }: Hardware): string[] {
  return dialect && !dialect.isGiven ? [`dialect ${dialect.dialect}, as ${dialect.reason}`] : [];
}

function filesNote({ board }: Hardware, areSaved: boolean): string[] {
  const names = [...board.disk.volume.written.keys()].map((name) => quoted(name));
  if (names.length === 0) return [];
  const written = names.length > MOST_FILES_NAMED ? plural(names.length, "file") : names.join(", ");
  return [`the program wrote ${written}${areSaved ? "" : " (see --save-files)"}`];
}
