import { PHOSPHORS } from "../../devices/phosphor/phosphors.ts";
import { PROFILES } from "../../devices/profiles/profiles.ts";
import { ALGORITHMS } from "../display-file/algorithms.ts";
import { formatDuration } from "../input/duration.ts";
import { EXAMPLES } from "../program/examples.ts";
import { MODE_ALIASES, MODES } from "../video/modes.ts";
import { frameRateHz } from "../video/timing.ts";

type Table = [heading: string[], ...rows: string[][]];

export const LISTS: Record<string, () => Table> = {
  machines: () => [
    ["MACHINE", "DESCRIPTION"],
    ...PROFILES.map(({ name, description }) => [name, description]),
  ],

  modes: () => [
    ["MODE", "ID", "DOT CLOCK", "LINES", "FRAMES", "ALSO CALLED"],
    ...MODES.map(({ name, id, timing }) => [
      name,
      id ?? "-",
      `${timing.pixelClockKHz / 1000} MHz`,
      `${(timing.pixelClockKHz / timing.hTotal).toFixed(2)} kHz`,
      `${frameRateHz(timing).toFixed(2)} Hz`,
      [...MODE_ALIASES.keys()].filter((alias) => MODE_ALIASES.get(alias) === name).join(", "),
    ]),
  ],

  phosphors: () => [
    ["PHOSPHOR", "TIME TO 10 %", "DESCRIPTION"],
    ...PHOSPHORS.map(({ name, layers, description }) => [
      name,
      layers
        .map(
          (layer) =>
            `${layers.length > 1 ? `${layer.name} ` : ""}${formatDuration(layer.tenPercentUs * 1000)}`,
        )
        .join(", "),
      description,
    ]),
  ],

  algorithms: () => [
    ["SHAPE", "ALGORITHM", "DESCRIPTION"],
    ...ALGORITHMS.map(({ shape, name, isDefault, summary }) => [
      shape,
      name,
      summary + (isDefault ? " (default)" : ""),
    ]),
  ],

  examples: () => [["EXAMPLE", "DESCRIPTION"], ...EXAMPLES.map(({ name, summary }) => [name, summary])],
};

export function list(what: string): void {
  const table = LISTS[what]();
  const widths = table[0].map((_, column) => Math.max(...table.map((row) => row[column].length)));
  const lines = table.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column]))
      .join("  ")
      .trimEnd(),
  );
  process.stdout.write(`${lines.join("\n")}\n`);
}
