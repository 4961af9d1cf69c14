import type { SourceFile } from "../compiler/index.ts";

/** A header, with the file that includes it and the name that it is asked for by. */
export interface Include {
  readonly from: string;
  readonly name: string;
  readonly file: SourceFile;
}

/** A program with the headers that it includes, for a place that has no file system. */
export interface ProgramBundle {
  readonly name: string;
  readonly contents: Uint8Array | string;
  readonly includes?: readonly Include[];
}
