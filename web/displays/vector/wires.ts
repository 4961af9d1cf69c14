import type { VectorReadout } from "../../../src/displays/vector/vector-inspector.ts";
import type { FrameRecord } from "../../../src/trace/format.ts";
import { block, type DiagramSoFar, type Wire } from "../../instruments/diagram-parts.ts";
import type { Readout } from "../../worker/protocol.ts";

export function strokesIn(record: FrameRecord | undefined): number {
  return (record?.vector ?? record?.storage)?.strokes ?? 0;
}

export function wires(
  { display: { activity }, profile, lastFrame }: Readout<VectorReadout>,
  { drawer, isBlur, isLit, glass }: DiagramSoFar,
): Wire[] {
  const isDrawing = isBlur ? isLit : activity !== "idle";
  const work = isBlur ? `${strokesIn(lastFrame).toLocaleString("en")} strokes` : activity;
  const generator = block("Vector generator", 2, 1, isDrawing, work);
  const tube = block("Tube", 1, 1, isLit, ...glass);
  const last = profile.tube?.storage
    ? block("Mesh and flood gun", 0, 1, true, "holds the picture")
    : block("Light pen", 0, 1, isLit, "interrupts the CPU");
  return [
    [drawer, generator, "end points", isDrawing],
    [generator, tube, "X, Y", isDrawing],
    [tube, last, profile.tube?.storage ? "charge" : "flash", isLit],
  ];
}
