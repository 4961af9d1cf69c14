/** The table that a student would write by hand, read from a routine's variables as it runs. */
import { sourcesOf } from "../program/edit-firmware.ts";
import { type Firmware, STANDARD_FIRMWARE } from "../program/firmware.ts";
import { ExerciseRun } from "./exercise-run.ts";
import { checkNumbers, findRoutine } from "./exercises.ts";
import { EDGES, explain } from "./explain.ts";
import { findMarkers, type Marker } from "./markers.ts";
import { type Reading, type Step, type StepTable, showReading, tidy } from "./table.ts";
import { trueCurve } from "./true-curve.ts";

const MOST_ROWS = 20_000;

export function stepTable(
  primitive: string,
  algorithm: string,
  numbers: readonly number[],
  firmware: Firmware = STANDARD_FIRMWARE,
): StepTable {
  const routine = findRoutine(primitive, algorithm);
  const { shape, file } = routine;
  checkNumbers(shape, numbers);
  const run = new ExerciseRun(routine, numbers, firmware);
  const markers = findMarkers(run, `firmware/${file}`, sourcesOf(firmware)[file]);

  const startPixels = run.pixels;
  const steps: Step[] = [];
  const take = ({ startsRow, line, note, fields }: Marker) => {
    if (startsRow) {
      if (steps.length === MOST_ROWS)
        run.refuse(`has not finished after ${MOST_ROWS} steps; is a loop endless?`);
      run.pixels = [];
      steps.push({ readings: new Map(), line, note, pixels: run.pixels });
    }
    for (const { column, read } of fields) steps.at(-1)?.readings.set(column, read());
  };
  run.run(new Map(markers.map((marker) => [marker.address, () => take(marker)])));

  const named = markers.flatMap(({ fields }) => fields.map(({ column }) => column));
  const columns = [...new Set(["k", ...named])];
  const explanations = explain(shape, { numbers, steps, startPixels, kept: run.kept });
  const rows = steps.map(({ readings, line, pixels }, k) => ({
    values: columns.map((column) => cell(column, readings.get(column) ?? (column === "k" ? k : undefined))),
    line,
    pixels,
    ...explanations[k],
  }));
  return { columns, file, rows, startPixels, curve: trueCurve(shape, numbers) };
}

/** Outcodes and edges are written as the textbooks write them. */
function cell(column: string, reading: Reading | undefined): number | string {
  if (reading === undefined) return "";
  if (typeof reading !== "number") return showReading(reading);
  if (/^code\d?$/.test(column)) return reading.toString(2).padStart(4, "0");
  if (column === "edge") return EDGES[reading] ?? reading;
  return Number.isFinite(reading) ? tidy(reading) : "";
}
