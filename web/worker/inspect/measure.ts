/** A lesson's measurements. Each is made on a machine of its own, so that nothing the learner has touched can change it. */
import { InputError } from "../../../src/input/diagnostics.ts";
import type { Measure } from "../../lessons/lesson.ts";
import { buildProgram } from "../build-program.ts";
import { Session } from "../session.ts";
import type { Settings } from "../settings.ts";
import { probeLight } from "./light-probe.ts";

const FRAMES_AFTER = 2;
/** What a list holds, such as a tear, need not happen in every frame. */
const FRAMES_FOR_A_LIST = 18;
/** A vector frame may never end. */
const LONGEST_WAIT_NS = 5e9;
const LIT = 0.05;

export function measure(_shown: Session, settings: Settings, what: Measure): number | boolean {
  const session = new Session(settings, buildProgram(settings));
  const { machine, hardware, history } = session;
  hardware.disconnectScreen();
  session.run({ timeNs: what.afterMs * 1e6 }, Number.POSITIVE_INFINITY);
  session.records = [];
  machine.run({ frames: FRAMES_AFTER, timeNs: LONGEST_WAIT_NS });

  switch (what.kind) {
    case "pageBytes":
      return hardware.need(hardware.board.inspector.page, "frame buffer").bytes;
    case "persistenceUs": {
      const [layer] = probeLight(session, what, false).layers;
      if (!layer?.tenPercentNs)
        throw new InputError("the light there does not fall to 10 % before it is refreshed");
      return layer.tenPercentNs / 1000;
    }
    case "lit": {
      const { layers, columns, rows, fullWhite } = history.expose(
        machine.timeNs - Math.round(session.tempo.frameNs),
        machine.timeNs,
      );
      const { width, height } = hardware.board.display.size;
      const cell =
        Math.floor(((what.y + 0.5) * rows) / height) * columns +
        Math.floor(((what.x + 0.5) * columns) / width);
      return [-columns, 0, columns].some(
        (near) => (layers[what.layer]?.light[cell + near] ?? 0) > LIT * fullWhite,
      );
    }
    case "trace": {
      const values = () =>
        session.records.map((record) =>
          what.field.split(".").reduce<unknown>((part, key) => Object(part)[key], record),
        );
      const value = values().at(-1);
      if (Array.isArray(value)) {
        machine.run({ frames: FRAMES_FOR_A_LIST, timeNs: LONGEST_WAIT_NS });
        return values().flat().length > 0;
      }
      if (typeof value === "boolean") return value;
      if (typeof value === "number") return value * what.scale;
      throw new InputError(`this machine's trace has no figure '${what.field}'`);
    }
  }
}
