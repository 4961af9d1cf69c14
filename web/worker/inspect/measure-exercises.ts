/** A lesson's measurements of a step table or a race, run on the routines as they have been edited. */
import { InputError } from "../../../src/input/diagnostics.ts";
import { quoted } from "../../../src/input/suggest.ts";
import { editFirmware } from "../../../src/program/edit-firmware.ts";
import { race, stepTable } from "../../../src/steps/index.ts";
import type { Exercises } from "../../instruments/exercises.ts";
import type { MeasureOf, Value } from "../../lessons/measures.ts";
import type { Settings } from "../settings.ts";

export function measureTable(
  { algorithm, numbers }: Exercises["table"],
  edits: Settings["firmware"],
  { row, columns }: MeasureOf<"table">,
): Value {
  const [primitive, name = ""] = algorithm.split(" ");
  const table = stepTable(primitive, name, [...numbers], edits && editFirmware(edits));
  if (!columns) return table.rows.length;
  const places = columns.map((column) => {
    if (table.columns.includes(column)) return table.columns.indexOf(column);
    throw new InputError(`this table has no column ${quoted(column)}, only ${table.columns.join(", ")}`);
  });
  const rows = row === undefined ? table.rows : [table.rows.at(row) ?? []].flat();
  if (rows.length === 0) throw new InputError(`this table has only ${table.rows.length} rows`);
  const cells = rows.flatMap(({ values }) => places.map((place) => values[place]));
  return cells.length === 1 ? cells[0] : cells.join(" ").trim();
}

export function measureRace(
  { shape, numbers, softFloat }: Exercises["race"],
  edits: Settings["firmware"],
  { algorithm, figure, per }: MeasureOf<"race">,
): number {
  const runners = race(shape, numbers, { softFloat, firmware: edits && editFirmware(edits) });
  const figureOf = (name: string) => {
    const value = runners.find((runner) => runner.algorithm === name)?.[figure];
    if (value === undefined) throw new InputError(`no ${quoted(name)} runs in a ${shape} race`);
    return typeof value === "number" ? value : value.length;
  };
  if (per === undefined) return figureOf(algorithm);
  if (figureOf(per) === 0) throw new InputError(`${quoted(per)} has 0, so nothing can be divided by it`);
  return figureOf(algorithm) / figureOf(per);
}
