/** A linked program as plain JSON data. Loading one needs nothing of the compiler outside this folder. */
import type { Executable, Segment } from "../../base/executable.ts";
import type { FunctionInfo, GlobalInfo, UnitInfo } from "./debug-format.ts";
import { DebugInfo } from "./debug-info.ts";
import { extentOf, type Runs, unpackBytes } from "./packing.ts";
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

export interface ProgramImage {
  readonly entry: number;
  readonly segments: readonly SegmentImage[];
  readonly symbols: Readonly<Record<string, number>>;
  readonly units: readonly UnitInfo[];
  /** In order of address. */
  readonly functions: readonly (FunctionInfo & Placement)[];
  readonly globals: readonly (GlobalInfo & Placement)[];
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

export function loadImage(image: ProgramImage): LinkedProgram {
  const debug = new DebugInfo(image);
  return {
    image,
    debug,
    entry: image.entry,
    segments: image.segments.map(loadSegment),
    symbols: new Map(Object.entries(image.symbols)),
    backtrace: (processor, limit) =>
      callFrames(debug, processor, limit)
        .flatMap(({ address }) => debug.locate(address))
        .slice(0, limit),
  };
}
