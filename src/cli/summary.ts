import { displayKindOf } from "../displays/kinds.ts";
import { formatDuration } from "../input/duration.ts";
import { insidesOf, type Machine } from "../library/machine.ts";
import type { Ending } from "../scheduling/run-plan.ts";
import { plural } from "./messages.ts";

const MADE = { pixel: "written", stroke: "drawn" };

/** The line with which a run ends. */
export function summarize(machine: Machine, ending: Ending | "stopped"): string {
  const { fault, timeNs } = machine;
  const { setup, program, board, frames } = insidesOf(machine).hardware;
  if (fault) return fault;
  const ran = `${plural(frames, "frame")} in ${formatDuration(timeNs)}`;
  if (ending === "stopped")
    return `${program.name}: interrupted after ${ran}; the outputs are whole up to there`;
  if (ending === "out-of-time") {
    return `${program.name}: not finished after ${ran}; allow longer with --max-time, or stop it with --frames or --time`;
  }
  const { exitCode } = board.cpu;
  const { width, height } = board.display.size;
  const { mark } = displayKindOf(setup.profile).traits;
  const isResized = width !== setup.mode.timing.hActive || height !== setup.mode.timing.vActive;
  const notes = [
    `${ran} on ${setup.profile.name} at ${isResized ? `${width}x${height}, set by the program` : setup.mode.name}`,
    `${plural(board.inspector.marks, mark)} ${MADE[mark]}`,
    ...(exitCode ? [`the program exited with code ${exitCode}`] : []),
    ...(board.terminal.awaitsKey ? ["the program is waiting for a key (see --input)"] : []),
  ];
  return `${program.name}: ${notes.join("; ")}`;
}
