import { encode } from "fast-png";
import { displayKindOf } from "../../../src/displays/kinds.ts";
import { InputError } from "../../../src/input/diagnostics.ts";
import { Machine } from "../../../src/library/machine.ts";
import { givenTo, type Program } from "../../../src/program/program.ts";
import { traceHeader } from "../../../src/trace/header.ts";
import { formatTrace } from "../../../src/trace/read.ts";
import { chooseSignals } from "../../../src/trace/signals.ts";
import { recordVcd } from "../../../src/trace/vcd.ts";
import type { Session } from "../session.ts";

/** A minute at 60 Hz. The command line has no limit. */
export const MOST_FRAMES_EXPORTED = 3600;

const EXPORTS = {
  /** From power-on, by running it again, so that `flyback check` can do the same. */
  trace({ hardware, history, settings }: Session): string {
    const { program, powerOnSetup: setup } = hardware;
    if (program.kind === "dump") {
      // Once through, as the command plays it.
      const once: Program = { ...program, signal: { ...program.signal, loops: false } };
      const machine = new Machine(once, {}, { setup, keepsHistory: false });
      machine.run({ frames: Math.min(hardware.frames, MOST_FRAMES_EXPORTED) });
      return formatTrace(machine.trace);
    }
    if (settings.firmware)
      throw new InputError(
        "flyback check could not repeat a run with edited firmware; revert the routines first",
      );
    const frames = Math.min(hardware.frames, MOST_FRAMES_EXPORTED);
    const lines: unknown[] = [
      traceHeader(hardware.powerOnSetup, {
        frames,
        inputs: hardware.inputs.past,
        ...givenTo(hardware.program),
      }),
    ];
    history.visit(0, { onFrame: (record) => lines.push(record) }, () => hardware.run({ frames }));
    return lines.map((line) => `${JSON.stringify(line)}\n`).join("");
  },

  /** Of the last whole frame. */
  vcd({ hardware, history, records }: Session): string {
    const { signals, modestSignals } = displayKindOf(hardware.setup.profile).traits;
    let text = "";
    history.visit(records.at(-1)?.startNs ?? 0, {}, () => {
      const finish = recordVcd(hardware, chooseSignals(signals, modestSignals, "vcd"), (line) => {
        text += `${line}\n`;
      });
      hardware.run({ frames: 1 });
      finish();
    });
    return text;
  },

  screen: ({ machine, camera }: Session) =>
    encode({
      ...machine.light(camera.exposureNs).photograph(undefined, { response: camera.response }),
      channels: 4,
    }),

  frameBuffer: ({ machine }: Session) => encode({ ...machine.frameBuffer(), channels: 4 }),
};

export type ExportKind = keyof typeof EXPORTS;

export function exportFile(session: Session, kind: ExportKind): Blob {
  const contents = EXPORTS[kind](session);
  return new Blob([typeof contents === "string" ? contents : contents.slice()]);
}
