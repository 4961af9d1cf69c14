/** `flyback steps`, and what it shares with `flyback race`. */
import { withPlainMinus } from "../display-file/operands.ts";
import { InputError } from "../input/diagnostics.ts";
import { quoted } from "../input/suggest.ts";
import { stepTable } from "../steps/index.ts";
import { showReading } from "../steps/table.ts";

export const FORMATS = ["table", "csv", "json"] as const;
export type Format = (typeof FORMATS)[number];

type Cell = number | string;

export function steps(
  primitive: string,
  algorithm: string,
  words: string[],
  { format }: { format: Format },
): void {
  const table = stepTable(primitive, algorithm, readNumbers(words));
  const { columns, rows } = table;
  if (format === "json") console.log(JSON.stringify(table));
  else if (format === "csv") printCsv([columns, ...rows.map(({ values }) => values)]);
  else printTable([[...columns, ""], ...rows.map(({ values, decision }) => [...values, decision])]);
}

/** Points may be copied as an exercise writes them: "(2,3)" "(12,8)". */
export function readNumbers(words: readonly string[]): number[] {
  return (words.join(" ").match(/[^\s,()]+/g) ?? []).map((word) => {
    const digits = withPlainMinus(word);
    if (/^[-+]?(\d+\.?\d*|\.\d+)$/.test(digits)) return Number(digits) + 0;
    throw new InputError(`${quoted(word)} is not a number`);
  });
}

export function printCsv(rows: readonly Cell[][]): void {
  const escaped = (cell: Cell) => (`${cell}`.includes(",") ? `"${cell}"` : cell);
  console.log(rows.map((row) => row.map(escaped).join(",")).join("\n"));
}

/** Columns of numbers are set to the right, and words to the left. */
export function printTable(rows: readonly Cell[][]): void {
  const texts = rows.map((row) => row.map((cell) => (typeof cell === "number" ? showReading(cell) : cell)));
  const pads = rows[0].map((_, column) => {
    const width = texts.reduce((most, row) => Math.max(most, row[column].length), 0);
    const hasNumbers = rows.some((row) => typeof row[column] === "number");
    return (text: string) => (hasNumbers ? text.padStart(width) : text.padEnd(width));
  });
  const lines = texts.map((row) => row.map((text, column) => pads[column](text)).join("  "));
  console.log(lines.map((line) => line.trimEnd()).join("\n"));
}
