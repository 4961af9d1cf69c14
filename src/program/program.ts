import type { Executable } from "../base/executable.ts";
import type { DisplayFile } from "../display-file/assembler.ts";
import type { DumpFacts } from "../dump/read-dump.ts";
import type { MeasuredSignal } from "../signal/measured-signal.ts";
import type { DataFiles } from "./data-files.ts";
import type { DialectChoice } from "./dialect.ts";
import type { Drawer } from "./drawer.ts";
import type { Firmware } from "./firmware.ts";

/** What a machine can be loaded with. One program serves every machine. */
export type Program = {
  readonly name: string;
  readonly firmware: Pick<Firmware, "displayProcessor" | "terminal" | "displayFilePlayer">;
  /** The text of each of the user's files, for showing the line of a fault. */
  readonly sources: ReadonlyMap<string, string>;
  /** What the disk holds at power-on. */
  readonly files?: DataFiles;
  readonly dialect?: DialectChoice;
  readonly arguments?: readonly string[];
  /** The signals that the user named in a dump. */
  readonly map?: string;
  /** It reads pictures from files. */
  readonly showsPictures?: boolean;
} & (
  | { readonly kind: "display-file"; readonly displayFile: DisplayFile }
  | { readonly kind: "executable"; link(drawer: Drawer): Executable }
  | { readonly kind: "tektronix"; readonly stream: Uint8Array }
  | { readonly kind: "dump"; readonly signal: MeasuredSignal; readonly facts?: DumpFacts }
);

/** What the user said of a program, which a trace has to keep if its run is to be repeated. */
export function givenTo({ arguments: given, dialect, map }: Program) {
  return {
    ...(map && { map }),
    ...(given && { arguments: given }),
    ...(dialect?.isGiven && { dialect: dialect.dialect }),
  };
}
