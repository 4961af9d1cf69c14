/** A linked program as plain JSON data. Loading one needs nothing of the compiler outside this folder. */
import type { Executable, Segment } from "../../base/executable.ts";
import type { FunctionInfo, GlobalInfo, UnitInfo } from "./debug-format.ts";
import { DebugInfo } from "./debug-info.ts";
import { extentOf, packBytes, type Runs, unpackBytes } from "./packing.ts";
import { callFrames } from "./unwind.ts";

export interface SegmentImage {
  readonly address: number;
  readonly size: number;
  readonly writable: boolean;
  readonly contents: Runs;
}

export interface Placement {
  readonly address: number;
  readonly size: number;
  /** An index into the image's `units`. */
  readonly unit: number;
}

/** All of an image but its bytes. */
export interface ProgramTables {
  readonly entry: number;
  readonly symbols: Readonly<Record<string, number>>;
  readonly units: readonly UnitInfo[];
  /** In order of address. */
  readonly functions: readonly (FunctionInfo & Placement)[];
  readonly globals: readonly (GlobalInfo & Placement)[];
}

export interface ProgramImage extends ProgramTables {
  readonly segments: readonly SegmentImage[];
}

export interface LinkedProgram extends Executable {
  readonly image: ProgramImage;
  /** The address of each function and object with external linkage that was kept. */
  readonly symbols: ReadonlyMap<string, number>;
  readonly debug: DebugInfo;
}

function loadSegment({ address, size, writable, contents }: SegmentImage): Segment {
  const bytes = new Uint8Array(writable ? extentOf(contents) : size);
  unpackBytes(contents, bytes);
  return { address, size, writable, bytes };
}

const packSegment = ({ address, size, writable, bytes }: Segment): SegmentImage => ({
  address,
  size,
  writable,
  contents: packBytes(bytes),
});

export const loadImage = (image: ProgramImage): LinkedProgram =>
  programOf(image, image.segments.map(loadSegment));

export function programOf(tables: ProgramTables, segments: readonly Segment[]): LinkedProgram {
  const debug = new DebugInfo(tables);
  return {
    // Few programs are ever stored, so this is made only on request.
    get image() {
      return { ...tables, segments: segments.map(packSegment) };
    },
    debug,
    entry: tables.entry,
    segments,
    symbols: new Map(Object.entries(tables.symbols)),
    backtrace: (processor, limit) =>
      callFrames(debug, processor, limit)
        .flatMap(({ address }) => debug.locate(address))
        .slice(0, limit),
  };
}
