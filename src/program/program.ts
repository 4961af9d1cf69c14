import type { Executable } from "../base/executable.ts";
import type { DisplayFile } from "../display-file/assembler.ts";
import type { Drawer, Firmware } from "./firmware.ts";

/** What a machine can be loaded with. One program serves every machine. */
export type Program = {
  readonly name: string;
  readonly firmware: Firmware;
  /** The text of each of the user's files, for showing the line of a fault. */
  readonly sources: ReadonlyMap<string, string>;
} & (
  | { readonly kind: "display-file"; readonly displayFile: DisplayFile }
  | { readonly kind: "executable"; link(drawer: Drawer): Executable }
  | { readonly kind: "tektronix"; readonly stream: Uint8Array }
);
