import type { DisplayFile } from "../display-file/assembler.ts";
import type { Executable } from "./executable.ts";

/** What a machine can be loaded with. */
export type Program =
  | { readonly kind: "display-file"; readonly name: string; readonly displayFile: DisplayFile }
  | {
      readonly kind: "executable";
      readonly name: string;
      readonly executable: Executable;
      /** The text of each of the user's files, for showing the line of a fault. */
      readonly sources: ReadonlyMap<string, string>;
    };
