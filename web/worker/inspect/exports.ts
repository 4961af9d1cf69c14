import { encode } from "fast-png";
import { develop } from "../../../devices/camera/develop.ts";
import { photograph } from "../../../devices/camera/photograph.ts";
import { InputError } from "../../../src/input/diagnostics.ts";
import { traceHeader } from "../../../src/trace/recorder.ts";
import { chooseSignals } from "../../../src/trace/signals.ts";
import { recordVcd } from "../../../src/trace/vcd.ts";
import type { Session } from "../session.ts";

/** A minute at 60 Hz. The command line has no limit. */
export const MOST_FRAMES_EXPORTED = 3600;

const EXPORTS = {
  /** From power-on, by running it again, so that `flyback check` can do the same. */
  trace({ machine, history, settings }: Session): string {
    if (settings.firmware)
      throw new InputError(
        "flyback check could not repeat a run with edited firmware; revert the routines first",
      );
    const frames = Math.min(machine.frames, MOST_FRAMES_EXPORTED);
    const lines: unknown[] = [traceHeader(machine.powerOnSetup, { frames, inputs: machine.inputs.past })];
    history.visit(0, { onFrame: (record) => lines.push(record) }, () => machine.run({ frames }));
    return lines.map((line) => `${JSON.stringify(line)}\n`).join("");
  },

  /** Of the last whole frame. */
  vcd({ machine, history, records }: Session): string {
    let text = "";
    history.visit(records.at(-1)?.startNs ?? 0, {}, () => {
      const isRaster = machine.raster !== undefined;
      const finish = recordVcd(
        machine,
        chooseSignals(isRaster, isRaster ? ["y"] : ["all"], "vcd"),
        (line) => {
          text += `${line}\n`;
        },
      );
      machine.run({ frames: 1 });
      finish();
    });
    return text;
  },

  screen({ machine, history, camera }: Session) {
    const exposure = history.expose(Math.max(0, machine.timeNs - camera.exposureNs), machine.timeNs);
    return encode({ ...photograph(develop(exposure)), channels: 4 });
  },

  frameBuffer: ({ machine }: Session) =>
    encode({ ...machine.need(machine.raster, "frame buffer").visiblePage(), channels: 4 }),
};

export type ExportKind = keyof typeof EXPORTS;

export function exportFile(session: Session, kind: ExportKind): Blob {
  const contents = EXPORTS[kind](session);
  return new Blob([typeof contents === "string" ? contents : contents.slice()]);
}
