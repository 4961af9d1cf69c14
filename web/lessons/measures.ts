/** What a lesson can have measured. web/worker/inspect/measure.ts takes the measurements. */
import * as v from "valibot";
import { FAULT_CODES } from "../../src/timing/report.ts";

/** Several figures, such as a column of a step table, are one string. */
export type Value = number | boolean | string;

export const between = (least: number, most: number) =>
  v.pipe(v.number(), v.minValue(least), v.maxValue(most));
export const wholeBetween = (least: number, most: number) => v.pipe(between(least, most), v.integer());

const afterMs = v.optional(between(0, 120_000), 100);
const place = { x: between(0, 4095), y: between(0, 4095), afterMs };
const pixel = { x: wholeBetween(0, 4095), y: wholeBetween(0, 4095), afterMs };
const layer = v.optional(between(0, 2), 0);
const optionalText = v.optional(v.string());

const kind = <const Kind extends string, Entries extends v.ObjectEntries>(name: Kind, entries: Entries) =>
  v.strictObject({ kind: v.literal(name), ...entries });

export const MeasureSchema = v.variant("kind", [
  kind("trace", {
    field: v.string(),
    times: optionalText,
    per: optionalText,
    scale: v.optional(v.number(), 1),
    afterMs,
  }),
  kind("beam", { register: v.picklist(["x", "y", "field", "strokes"]) }),
  kind("setting", { field: v.string() }),
  kind("faults", { code: v.optional(v.picklist(FAULT_CODES)) }),

  kind("persistenceUs", { ...place, layer }),
  kind("lit", { ...place, layer }),
  kind("layersLit", place),

  kind("pageBytes", { afterMs }),
  kind("pixel", pixel),
  kind("address", pixel),
  kind("drawn", {
    figure: v.picklist(["pixels", "values", "left", "right", "top", "bottom", "middle"]),
    value: v.optional(v.number()),
    afterMs,
  }),
  kind("drawnAtMs", pixel),

  kind("table", { row: v.optional(wholeBetween(-20_000, 20_000)), columns: v.optional(v.array(v.string())) }),
  kind("race", {
    algorithm: v.string(),
    figure: v.picklist(["cycles", "pixels", "differing", "cyclesPerPixel"]),
    per: optionalText,
  }),
]);

export type Measure = v.InferOutput<typeof MeasureSchema>;
export type MeasureOf<Kind extends Measure["kind"]> = Extract<Measure, { kind: Kind }>;

/** The trace's flicker figures come from a formula (docs/flicker.md), so no mark may rest on them. */
export function isEstimate(measure: Measure): boolean {
  return (
    measure.kind === "trace" &&
    [measure.field, measure.times, measure.per].some((field) => field?.split(".")[0] === "flicker")
  );
}
