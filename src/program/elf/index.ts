/**
 * Loads a program that another toolchain has built: a static, little-endian ELF32 executable for RISC-V.
 *
 * Not supported: relocation, shared libraries, a load address that differs from the run address.
 */

import type { Executable, Segment } from "../../base/executable.ts";
import { hex } from "../../base/hex.ts";
import { SYSTEM_MEMORY } from "../../bus/memory-map.ts";
import { InputError } from "../../input/diagnostics.ts";
import { DebugInfo } from "./debug-info.ts";
import { DamagedData, Reader } from "./reader.ts";

const MAGIC = [0x7f, 0x45, 0x4c, 0x46];
const CLASS_32 = 1;
const CLASS_64 = 2;
const LITTLE_ENDIAN = 1;
const BIG_ENDIAN = 2;
const TYPE_OBJECT = 1;
const TYPE_EXECUTABLE = 2;
const TYPE_SHARED = 3;
const MACHINE_RISCV = 243;
const FLAG_COMPRESSED = 1;
const FLOAT_ABI_QUAD = 6;
const PROGRAM_HEADER_SIZE = 32;
const MOST_SEGMENTS = 256;
const SEGMENT_LOAD = 1;
const SEGMENT_DYNAMIC = 2;
const SEGMENT_INTERPRETER = 3;
const SEGMENT_WRITABLE = 2;

const OTHER_MACHINES: Readonly<Record<number, string>> = {
  3: "x86",
  8: "MIPS",
  20: "PowerPC",
  40: "Arm",
  62: "x86-64",
  183: "AArch64",
};

const TARGET_OPTIONS = "-march=rv32imfd -mabi=ilp32d";
const LINK_STATICALLY = "link it with -static -no-pie";

/** Why a file cannot be run; `loadElf` adds the file's name. */
class Refusal extends Error {}

export function isElf(bytes: Uint8Array): boolean {
  return MAGIC.every((byte, index) => bytes[index] === byte);
}

export function loadElf(bytes: Uint8Array, fileName: string): Executable {
  try {
    const { entry, programHeaders, segmentCount } = readHeader(bytes);
    const segments = readSegments(bytes, new Reader(bytes, programHeaders), segmentCount);
    checkEntry(entry, segments);
    let debugInfo: DebugInfo | undefined;
    return {
      entry,
      segments,
      backtrace(processor, limit) {
        debugInfo ??= new DebugInfo(bytes);
        return debugInfo.backtrace(processor, limit);
      },
    };
  } catch (error) {
    if (error instanceof Refusal) throw new InputError(error.message, fileName);
    if (error instanceof DamagedData) throw new InputError("the ELF file is cut short or damaged", fileName);
    throw error;
  }
}

function readHeader(bytes: Uint8Array) {
  if (!isElf(bytes)) throw new Refusal("not an ELF file");
  const reader = new Reader(bytes, MAGIC.length);
  const wordSize = reader.u8();
  const byteOrder = reader.u8();
  const type = reader.skip(10).u16();
  const machine = reader.u16();
  checkTarget(wordSize, byteOrder, machine);
  checkType(type);

  const entry = reader.skip(4).u32();
  const programHeaders = reader.u32();
  const flags = reader.skip(4).u32();
  const headerSize = reader.skip(2).u16();
  const segmentCount = reader.u16();
  if (flags & FLAG_COMPRESSED) {
    throw new Refusal(
      "the program uses compressed instructions, which this processor lacks; " +
        `build it and its libraries with ${TARGET_OPTIONS}`,
    );
  }
  if ((flags & FLOAT_ABI_QUAD) === FLOAT_ABI_QUAD) {
    throw new Refusal(`the program uses quad-precision registers; build it with ${TARGET_OPTIONS}`);
  }
  if (headerSize !== PROGRAM_HEADER_SIZE || segmentCount > MOST_SEGMENTS) throw new DamagedData();
  return { entry, programHeaders, segmentCount };
}

function checkTarget(wordSize: number, byteOrder: number, machine: number): void {
  const rebuild = `build it with a RISC-V compiler and ${TARGET_OPTIONS}`;
  if (byteOrder === BIG_ENDIAN) throw new Refusal(`the program is big-endian; ${rebuild}`);
  if (byteOrder !== LITTLE_ENDIAN) throw new DamagedData();
  if (machine !== MACHINE_RISCV) {
    const name = OTHER_MACHINES[machine] ?? `ELF machine ${machine}`;
    throw new Refusal(`the program is for ${name}, not RISC-V; ${rebuild}`);
  }
  if (wordSize === CLASS_64) throw new Refusal(`the program is 64-bit; build it with ${TARGET_OPTIONS}`);
  if (wordSize !== CLASS_32) throw new DamagedData();
}

function checkType(type: number): void {
  if (type === TYPE_OBJECT) throw new Refusal("this is an object file; link it into an executable first");
  if (type === TYPE_SHARED) {
    throw new Refusal(`this is a shared library or a position-independent program; ${LINK_STATICALLY}`);
  }
  if (type !== TYPE_EXECUTABLE) throw new Refusal("this ELF file is not an executable");
}

function readSegments(bytes: Uint8Array, headers: Reader, count: number): Segment[] {
  const segments: Segment[] = [];
  for (let index = 0; index < count; index++) {
    const [type, offset, address, , fileSize, size, flags] = Array.from({ length: 8 }, () => headers.u32());
    if (type === SEGMENT_DYNAMIC || type === SEGMENT_INTERPRETER) {
      throw new Refusal(`the program is linked dynamically; ${LINK_STATICALLY}`);
    }
    if (type !== SEGMENT_LOAD || size === 0) continue;
    if (fileSize > size) throw new DamagedData();
    const contents = fileSize === 0 ? new Uint8Array() : new Reader(bytes, offset).take(fileSize);
    const segment = { address, bytes: contents, size, writable: (flags & SEGMENT_WRITABLE) !== 0 };
    segments.push(checkPlace(offset === 0 ? withoutLeadingHeaders(segment) : segment));
  }
  segments.sort((a, b) => a.address - b.address);
  const overlap = segments.find(
    ({ address, size }, i) => address + size > (segments[i + 1]?.address ?? 2 ** 32),
  );
  if (overlap) throw new Refusal(`the segment at ${hex(overlap.address)} overlaps the next one`);
  return segments;
}

/** With `-Ttext=0x10000`, the GNU linker maps the file's own headers into the page below the code. */
function withoutLeadingHeaders(segment: Segment): Segment {
  const below = SYSTEM_MEMORY.start - segment.address;
  if (below <= 0 || below >= segment.bytes.length) return segment;
  const headers = new Reader(segment.bytes, 28);
  const end = headers.u32() + headers.skip(12).u16() * PROGRAM_HEADER_SIZE;
  if (end > below || segment.bytes.subarray(end, below).some((byte) => byte !== 0)) return segment;
  return {
    ...segment,
    address: SYSTEM_MEMORY.start,
    bytes: segment.bytes.subarray(below),
    size: segment.size - below,
  };
}

function checkPlace(segment: Segment): Segment {
  const { address, size } = segment;
  if (address >= SYSTEM_MEMORY.start && address + size <= SYSTEM_MEMORY.size) return segment;
  const advice =
    address >= SYSTEM_MEMORY.start && address < SYSTEM_MEMORY.size
      ? "make the program's data smaller"
      : `link the program at ${hex(SYSTEM_MEMORY.start)}, as -Wl,-Ttext-segment=0x${SYSTEM_MEMORY.start.toString(16)} does`;
  throw new Refusal(
    `a segment lies at ${hex(address)} to ${hex(address + size - 1)}, but memory is ` +
      `${hex(SYSTEM_MEMORY.start)} to ${hex(SYSTEM_MEMORY.size - 1)}; ${advice}`,
  );
}

function checkEntry(entry: number, segments: readonly Segment[]): void {
  const isLoaded = segments.some(({ address, bytes }) => entry >= address && entry < address + bytes.length);
  if (isLoaded && entry % 4 === 0) return;
  throw new Refusal(`the entry point ${hex(entry)} is not an instruction of the program; is _start defined?`);
}
