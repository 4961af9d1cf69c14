import { type RaceShape, race as runRace } from "../steps/index.ts";
import { tidy } from "../steps/table.ts";
import { type Format, printCsv, printTable, readNumbers } from "./steps.ts";

export function race(
  shape: RaceShape,
  words: string[],
  { fpu, format }: { fpu: boolean; format: Format },
): void {
  const results = runRace(shape, readNumbers(words), { softFloat: !fpu });
  const rows = [
    ["algorithm", "cycles", "pixels", "cycles_per_pixel", "differing"],
    ...results.map(({ algorithm, cycles, pixels, cyclesPerPixel, differing }) => [
      algorithm,
      cycles,
      pixels.length,
      tidy(cyclesPerPixel, 1),
      differing.length,
    ]),
  ];
  if (format === "json") console.log(JSON.stringify(results));
  else if (format === "csv") printCsv(rows);
  else printTable(rows);
}
