import type { MemoryLayout } from "../../base/memory-layout.ts";
import { InputError } from "../../input/diagnostics.ts";
import { alignUp } from "../align.ts";
import { LIMITS, withCommas } from "../limits.ts";
import { type Piece, startOf } from "./exports.ts";
import { type LinkedProgram, loadImage, type ProgramImage, type SegmentImage } from "./image.ts";
import { highPart, immediateField, jumpField, storeField } from "./immediates.ts";
import { type ObjectFile, type RelocationKind, withoutParameters } from "./object-file.ts";
import { extentOf, packBytes, unpackBytes } from "./packing.ts";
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
  const data = inSection(pieces, "data").sort(
    (a, b) => Number(isAllZero(a)) - Number(isAllZero(b)) || a.definition.size - b.definition.size,
  );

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
  const placed = ({ address, definition, object }: Piece) => ({
    address,
    size: definition.size,
    unit: units.indexOf(object),
  });
  // Where a name is defined twice, the program's own comes last and wins.
  const exported = pieces
    .filter(({ definition }) => definition.exported && definition.merges !== "shared")
    .sort((a, b) => Number(objects.includes(a.object)) - Number(objects.includes(b.object)));
  const image: ProgramImage = {
    entry: pieces[0].address,
    segments: [
      { ...fillSegment([...code, ...constants], layout.start, dataStart, heapStart), writable: false },
      { ...fillSegment(data, dataStart, heapStart, heapStart), writable: true },
    ],
    symbols: {
      ...Object.fromEntries(
        exported.map(({ definition, address }) => [withoutParameters(definition.name), address]),
      ),
      [HEAP_START]: heapStart,
    },
    units: units.map(({ unit }) => unit),
    functions: code.flatMap((piece) =>
      piece.definition.function ? [{ ...piece.definition.function, ...placed(piece) }] : [],
    ),
    globals: data.flatMap((piece) =>
      piece.definition.variable ? [{ ...piece.definition.variable, ...placed(piece) }] : [],
    ),
  };
  return loadImage(image);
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

function fillSegment(
  pieces: readonly Piece[],
  start: number,
  end: number,
  heapStart: number,
): Omit<SegmentImage, "writable"> {
  const last = pieces.findLast((piece) => !isAllZero(piece));
  const lastLength =
    last &&
    (last.definition.relocations.length > 0 ? last.definition.size : extentOf(last.definition.contents));
  const bytes = new Uint8Array((last?.address ?? start) - start + (lastLength ?? 0));
  const view = new DataView(bytes.buffer);
  for (const { definition, address, targets } of pieces) {
    unpackBytes(definition.contents, bytes, address - start);
    for (const [index, [offset, kind, , addend]] of definition.relocations.entries()) {
      const site = address + offset;
      const field = RELOCATION_FIELDS[kind]((targets[index]?.address ?? heapStart) + addend, site);
      view.setInt32(site - start, kind === "word" ? field : view.getInt32(site - start, true) | field, true);
    }
  }
  return { address: start, size: end - start, contents: packBytes(bytes) };
}
