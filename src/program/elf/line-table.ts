/**
 * `.debug_line`, DWARF versions 2 to 5: for each compilation unit, a list of files and a small program whose
 * output is a table from addresses to lines.
 *
 * Not read: 64-bit DWARF. File names are as the compiler was given them, without its working directory.
 */
import { DamagedData, Reader, unlessDamaged } from "./reader.ts";
import type { Sections } from "./sections.ts";

/** The instructions from `start` up to `end` come from this place. Column 0 is unknown. */
export interface LineRange {
  readonly start: number;
  readonly end: number;
  readonly file: string | undefined;
  readonly line: number;
  readonly column: number;
}

interface Header {
  readonly instructionLength: number;
  readonly lineBase: number;
  readonly lineRange: number;
  readonly firstSpecialOpcode: number;
  readonly operandCounts: Uint8Array;
  readonly files: readonly (string | undefined)[];
}

const Standard = {
  extended: 0,
  copy: 1,
  advancePc: 2,
  advanceLine: 3,
  setFile: 4,
  setColumn: 5,
  constAddPc: 8,
  fixedAdvancePc: 9,
} as const;
const Extended = { endSequence: 1, setAddress: 2 } as const;
const Content = { path: 1, directoryIndex: 2 } as const;
const Form = {
  data2: 0x05,
  data4: 0x06,
  data8: 0x07,
  string: 0x08,
  block: 0x09,
  data1: 0x0b,
  strp: 0x0e,
  udata: 0x0f,
  data16: 0x1e,
  lineStrp: 0x1f,
} as const;

/** A damaged unit is left out, and so is all that follows a damaged length. */
export function readLineTable(sections: Sections): LineRange[] {
  const reader = new Reader(sections.get(".debug_line") ?? new Uint8Array());
  const units: LineRange[][] = [];
  while (reader.remaining > 0) {
    const unit = unlessDamaged(() => new Reader(reader.take(reader.u32())));
    if (!unit?.remaining) break;
    units.push(unlessDamaged(() => runProgram(readHeader(unit, sections), unit)) ?? []);
  }
  return units.flat();
}

function readHeader(unit: Reader, sections: Sections): Header {
  const version = unit.u16();
  if (version < 2 || version > 5) throw new DamagedData();
  if (version === 5) unit.skip(2); // The sizes of an address and of a segment selector.
  const header = new Reader(unit.take(unit.u32()));
  const instructionLength = header.u8();
  header.skip(version >= 4 ? 2 : 1); // Operations per instruction, and whether rows begin statements.
  const lineBase = (header.u8() << 24) >> 24;
  const lineRange = header.u8();
  const firstSpecialOpcode = header.u8();
  const operandCounts = header.take(firstSpecialOpcode - 1);
  if (lineRange === 0) throw new DamagedData();
  const files = version === 5 ? readDescribedFiles(header, sections) : readListedFiles(header);
  return { instructionLength, lineBase, lineRange, firstSpecialOpcode, operandCounts, files };
}

/** Before version 5: two lists that end in an empty name, and count from 1. */
function readListedFiles(header: Reader): (string | undefined)[] {
  const directories = [""];
  for (let name = header.string(); name; name = header.string()) directories.push(name);
  const files: (string | undefined)[] = [undefined];
  for (let name = header.string(); name; name = header.string()) {
    const [directory] = Array.from({ length: 3 }, () => header.unsignedLeb128());
    files.push(joinPath(directories[directory], name));
  }
  return files;
}

/** Version 5: two tables that describe their own columns. Directory 0 is the compiler's working directory. */
function readDescribedFiles(header: Reader, sections: Sections): string[] {
  const directories = readEntries(header, sections);
  return readEntries(header, sections).map(({ path, directory }) =>
    joinPath(directory === 0 ? "" : directories.at(directory)?.path, path),
  );
}

function readEntries(header: Reader, sections: Sections) {
  const columns = Array.from({ length: header.u8() }, () => [
    header.unsignedLeb128(),
    header.unsignedLeb128(),
  ]);
  const count = header.unsignedLeb128();
  if (count > header.remaining) throw new DamagedData();
  return Array.from({ length: count }, () => {
    const entry = { path: "", directory: 0 };
    for (const [content, form] of columns) {
      const value = readValue(header, form, sections);
      if (content === Content.path && typeof value === "string") entry.path = value;
      if (content === Content.directoryIndex && typeof value === "number") entry.directory = value;
    }
    return entry;
  });
}

function readValue(header: Reader, form: number, sections: Sections): string | number | Uint8Array {
  switch (form) {
    case Form.string:
      return header.string();
    case Form.strp:
    case Form.lineStrp: {
      const strings = sections.get(form === Form.strp ? ".debug_str" : ".debug_line_str");
      return new Reader(strings ?? new Uint8Array(), header.u32()).string();
    }
    case Form.data1:
      return header.u8();
    case Form.data2:
      return header.u16();
    case Form.data4:
      return header.u32();
    case Form.udata:
      return header.unsignedLeb128();
    case Form.data8:
      return header.take(8);
    case Form.data16:
      return header.take(16);
    case Form.block:
      return header.take(header.unsignedLeb128());
    default:
      throw new DamagedData();
  }
}

function joinPath(directory: string | undefined, name: string): string {
  return !directory || /^([/\\]|[a-z]:)/i.test(name) ? name : `${directory}/${name}`;
}

function runProgram(header: Header, program: Reader): LineRange[] {
  const { instructionLength, lineBase, lineRange, firstSpecialOpcode, operandCounts, files } = header;
  const ranges: LineRange[] = [];
  const initial = { address: 0, file: 1, line: 1, column: 0 };
  let row = { ...initial };
  let previous: typeof row | undefined;

  /** A row reaches as far as the next one. */
  function emitRow(): void {
    if (previous && previous.address < row.address && previous.line > 0) {
      const { address, file, line, column } = previous;
      ranges.push({ start: address, end: row.address, file: files[file], line, column });
    }
    previous = { ...row };
  }

  const addressStep = (opcode: number) =>
    instructionLength * Math.floor((opcode - firstSpecialOpcode) / lineRange);

  while (program.remaining > 0) {
    const opcode = program.u8();
    if (opcode >= firstSpecialOpcode) {
      row.address += addressStep(opcode);
      row.line += lineBase + ((opcode - firstSpecialOpcode) % lineRange);
      emitRow();
      continue;
    }
    switch (opcode) {
      case Standard.extended: {
        const operands = new Reader(program.take(program.unsignedLeb128()));
        const extended = operands.u8();
        if (extended === Extended.setAddress) row.address = operands.u32();
        if (extended === Extended.endSequence) {
          emitRow();
          row = { ...initial };
          previous = undefined;
        }
        break;
      }
      case Standard.copy:
        emitRow();
        break;
      case Standard.advancePc:
        row.address += instructionLength * program.unsignedLeb128();
        break;
      case Standard.advanceLine:
        row.line += program.signedLeb128();
        break;
      case Standard.setFile:
        row.file = program.unsignedLeb128();
        break;
      case Standard.setColumn:
        row.column = program.unsignedLeb128();
        break;
      case Standard.constAddPc:
        row.address += addressStep(255);
        break;
      case Standard.fixedAdvancePc:
        row.address += program.u16();
        break;
      default:
        for (let i = 0; i < operandCounts[opcode - 1]; i++) program.unsignedLeb128();
    }
  }
  return ranges;
}
