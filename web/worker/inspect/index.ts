/** What the instruments can ask of a session. */
import { processorState } from "../../../src/debug/processor-state.ts";
import { whoDrew } from "../../../src/debug/who-drew.ts";
import { editFirmware } from "../../../src/program/edit-firmware.ts";
import { race, STEP_EXERCISES, stepTable } from "../../../src/steps/index.ts";
import type { Spot } from "../protocol.ts";
import type { Session } from "../session.ts";
import type { Settings } from "../settings.ts";
import { checkStep } from "./check-step.ts";
import { exportFile } from "./exports.ts";
import { frameMap } from "./frame-map.ts";
import { probeLight } from "./light-probe.ts";
import { measureAfresh, measureLive } from "./measure.ts";
import { scope } from "./scope.ts";

export const INSPECTIONS = {
  scope,
  frameMap,
  probeLight,
  pixelsAround: ({ hardware, lastWrite }: Session, picked: Spot | undefined) => ({
    ...hardware.need(hardware.board.inspector.page, "frame buffer").closeUp(picked),
    written: lastWrite,
  }),
  exportFile,
  measureAfresh,
  measureLive,
  checkStep,
  stepExercises: () => STEP_EXERCISES,
  stepTable: (
    _: Session,
    primitive: string,
    algorithm: string,
    numbers: number[],
    edits: Settings["firmware"],
  ) => stepTable(primitive, algorithm, numbers, edits && editFirmware(edits)),
  race: (
    _: Session,
    shape: "line" | "circle" | "ellipse",
    numbers: number[],
    softFloat: boolean,
    edits: Settings["firmware"],
  ) => race(shape, numbers, { softFloat, firmware: edits && editFirmware(edits) }),
  savedFile: ({ machine }: Session, path: string) => machine.savedFiles().get(path),
  records: ({ records }: Session) => records,
  moment: ({ hardware, camera }: Session) => ({
    timeNs: hardware.timeNs,
    exposureNs: camera.exposureNs,
    inputs: hardware.inputs.past,
  }),
  whoDrew: (session: Session, spot: Spot) => whoDrew(session, spot) ?? null,

  processors({ hardware: { board, program } }: Session, file: string) {
    const { cpu, displayProcessor, displayControl } = board;
    const isInFile = program.kind === "display-file" && displayControl.hasWork;
    return {
      cpu: processorState(cpu, file),
      displayProcessor: displayProcessor && processorState(displayProcessor, file),
      displayFileLine: isInFile ? program.displayFile.places.get(displayControl.address)?.line : undefined,
    };
  },
};

export type Inspections = typeof INSPECTIONS;
