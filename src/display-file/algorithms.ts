import anyDevice from "../../firmware/interpreter/algorithms.def?raw";
import frameBuffer from "../../firmware/scan/algorithms.def?raw";

/** A routine that a display file can select. */
export interface Algorithm {
  /** The operand of the `algorithm` instruction. */
  readonly code: number;
  readonly shape: string;
  readonly name: string;
  readonly isDefault: boolean;
  readonly summary: string;
  /** Its source, by path within firmware. */
  readonly file: string;
}

/** Read from the firmware's own tables, so that a new routine is entered in one place. */
export const ALGORITHMS: readonly Algorithm[] = [
  ...readTable(frameBuffer, "scan"),
  ...readTable(anyDevice, "interpreter"),
];

/** `clip` also stands for `polygonclip` and `textclip`, whose names are all different. */
export function isForShape({ shape }: Algorithm, wanted: string): boolean {
  return shape === wanted || (wanted === "clip" && shape.endsWith("clip"));
}

/** Names are written with and without their hyphens, and typeset with dashes. */
export function isSameName(a: string, b: string): boolean {
  const letters = (name: string) => name.toLowerCase().replace(/[-_–]/g, "");
  return letters(a) === letters(b);
}

function readTable(table: string, folder: string): Algorithm[] {
  const entries = table.matchAll(/^(DEFAULT|ALGORITHM)\((\d+), (\w+), (\w+), "(.*)"\)$/gm);
  return [...entries].map(([, macro, code, shape, identifier, summary]) => {
    const name = identifier.replaceAll("_", "-");
    const file = `${folder}/${shape}-${name}.c`;
    return { code: Number(code), shape, name, isDefault: macro === "DEFAULT", summary, file };
  });
}
