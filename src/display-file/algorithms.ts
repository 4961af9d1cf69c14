import table from "../../firmware/scan/algorithms.def?raw";

/** A scan-conversion routine that a display file can select. */
export interface Algorithm {
  /** The operand of the `algorithm` instruction. */
  readonly code: number;
  readonly shape: string;
  readonly name: string;
  readonly isDefault: boolean;
  readonly summary: string;
}

/** Read from the firmware's own table, so that a new routine is entered in one place. */
export const ALGORITHMS: readonly Algorithm[] = [
  ...table.matchAll(/^(DEFAULT|ALGORITHM)\((\d+), (\w+), (\w+), "(.*)"\)$/gm),
].map(([, macro, code, shape, name, summary]) => ({
  code: Number(code),
  shape,
  name,
  isDefault: macro === "DEFAULT",
  summary,
}));
