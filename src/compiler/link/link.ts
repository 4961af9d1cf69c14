import type { Segment } from "../../base/executable.ts";
import type { MemoryLayout } from "../../base/memory-layout.ts";
import { InputError } from "../../input/diagnostics.ts";
import { alignUp } from "../align.ts";
import { LIMITS, withCommas } from "../limits.ts";
import { type Piece, startOf } from "./exports.ts";
import { type LinkedProgram, type ProgramTables, programOf } from "./image.ts";
import { highPart, immediateField, jumpField, storeField } from "./immediates.ts";
import { type ObjectFile, type RelocationKind, withoutParameters } from "./object-file.ts";
import { extentOf, unpackBytes } from "./packing.ts";
import { HEAP_START, resolve } from "./resolve.ts";

const SEGMENT_ALIGNMENT = 16;

const RELOCATION_FIELDS: Record<RelocationKind, (target: number, site: number) => number> = {
  word: (target) => target,
  call: (target, site) => jumpField(target - site),
  high: highPart,
  low: immediateField,
  store: storeField,
};

const inSection = (pieces: readonly Piece[], section: string) =>
  pieces.filter(({ definition }) => definition.section === section);
const isAllZero = ({ definition }: Piece) =>
  definition.contents.length === 0 && definition.relocations.length === 0;

/** Lays out code and constants, then data, then data that starts as zeros; the heap follows. */
export function link(
  objects: readonly ObjectFile[],
  libraries: readonly ObjectFile[],
  layout: MemoryLayout,
): LinkedProgram {
  const pieces = resolve(objects, libraries);
  const [code, constants] = [inSection(pieces, "code"), inSection(pieces, "constant")];
  // With the largest last, a big array that is mostly zeros adds nothing to the bytes to be loaded.
  const bySize = inSection(pieces, "data").sort((a, b) => a.definition.size - b.definition.size);
  const data = bySize.filter((piece) => !isAllZero(piece)).concat(bySize.filter(isAllZero));

  const codeEnd = assignAddresses(code, layout.start);
  const dataStart = assignAddresses(constants, codeEnd);
  const heapStart = assignAddresses(data, dataStart);
  if (codeEnd - layout.start > LIMITS.codeBytes)
    throw tooBig("its code takes", code, codeEnd - layout.start, LIMITS.codeBytes);
  if (heapStart > layout.stackLimit)
    throw tooBig(
      "its code and global variables take",
      pieces,
      heapStart - layout.start,
      layout.stackLimit - layout.start,
    );

  const units = [...new Set(pieces.map(({ object }) => object))];
  const placed = <Info>(info: Info, { address, definition, object }: Piece) => ({
    address,
    size: definition.size,
    unit: units.indexOf(object),
    ...info,
  });
  // Where a name is defined twice, the program's own comes last and wins.
  const exported = pieces
    .filter(({ definition }) => definition.exported && definition.merges !== "shared")
    .sort((a, b) => Number(objects.includes(a.object)) - Number(objects.includes(b.object)));
  const tables: ProgramTables = {
    entry: pieces[0].address,
    symbols: {
      ...Object.fromEntries(
        exported.map(({ definition, address }) => [withoutParameters(definition.name), address]),
      ),
      [HEAP_START]: heapStart,
    },
    units: units.map(({ unit }) => unit),
    functions: code.flatMap((piece) =>
      piece.definition.function ? [placed(piece.definition.function, piece)] : [],
    ),
    globals: data.flatMap((piece) =>
      piece.definition.variable ? [placed(piece.definition.variable, piece)] : [],
    ),
  };
  const readOnly = { address: layout.start, size: dataStart - layout.start, writable: false };
  const writable = { address: dataStart, size: heapStart - dataStart, writable: true };
  return programOf(tables, [
    filled(readOnly, code.concat(constants), readOnly.size, heapStart),
    filled(writable, data, bytesToLoad(data, dataStart), heapStart),
  ]);
}

function assignAddresses(pieces: readonly Piece[], start: number): number {
  let end = start;
  for (const piece of pieces) {
    piece.address = alignUp(end, piece.definition.alignment);
    end = piece.address + piece.definition.size;
  }
  return alignUp(end, SEGMENT_ALIGNMENT);
}

/** Points at the largest piece, as the one most worth shrinking. */
function tooBig(what: string, pieces: readonly Piece[], bytes: number, room: number): InputError {
  const { definition, object } = pieces.reduce((largest, piece) =>
    piece.definition.size > largest.definition.size ? piece : largest,
  );
  const message = `the program is too big: ${what} ${withCommas(bytes)} bytes, and there is room for ${withCommas(room)}`;
  return new InputError(message, definition.place ?? startOf(object));
}

/** Those past the last that is not zero need no loading. */
function bytesToLoad(data: readonly Piece[], start: number): number {
  const last = data.findLast((piece) => !isAllZero(piece));
  if (!last) return 0;
  const { relocations, size, contents } = last.definition;
  return last.address - start + (relocations.length > 0 ? size : extentOf(contents));
}

function filled(
  segment: Omit<Segment, "bytes">,
  pieces: readonly Piece[],
  length: number,
  heapStart: number,
): Segment {
  const start = segment.address;
  const bytes = new Uint8Array(length);
  const view = new DataView(bytes.buffer);
  for (const { definition, address, targets } of pieces) {
    unpackBytes(definition.contents, bytes, address - start);
    definition.relocations.forEach(({ 0: offset, 1: kind, 3: addend }, index) => {
      const site = address + offset;
      const field = RELOCATION_FIELDS[kind]((targets[index]?.address ?? heapStart) + addend, site);
      view.setInt32(site - start, kind === "word" ? field : view.getInt32(site - start, true) | field, true);
    });
  }
  return { bytes, ...segment };
}
