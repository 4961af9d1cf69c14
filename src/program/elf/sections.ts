/** The sections of an ELF32 file, and the functions that its symbol table names. */
import { Reader, unlessDamaged } from "./reader.ts";

export interface FunctionSymbol {
  readonly name: string;
  readonly address: number;
  readonly size: number;
}

/** Contents by name. */
export type Sections = ReadonlyMap<string, Uint8Array>;

const SECTION_TABLE_FIELD = 32;
const SECTION_COMPRESSED = 0x800;
const SYMBOL_SIZE = 16;
const SYMBOL_FUNCTION = 2;

/** Leaves out sections that are compressed or that lie outside the file. */
export function readSections(file: Uint8Array): Sections {
  const header = new Reader(file, SECTION_TABLE_FIELD);
  const table = new Reader(file, header.u32());
  const count = header.skip(12).u16();
  const namesIndex = header.u16();
  const sections = Array.from({ length: count }, () => {
    const [name, , flags, , offset, size] = Array.from({ length: 10 }, () => table.u32());
    const isReadable = (flags & SECTION_COMPRESSED) === 0 && offset + size <= file.length;
    return { name, bytes: isReadable ? file.subarray(offset, offset + size) : undefined };
  });

  const names = sections.at(namesIndex)?.bytes;
  const byName = new Map<string, Uint8Array>();
  for (const { name, bytes } of sections) {
    const text = names && unlessDamaged(() => new Reader(names, name).string());
    if (text && bytes) byName.set(text, bytes);
  }
  return byName;
}

export function functionAt(sections: Sections, target: number): FunctionSymbol | undefined {
  const symbols = sections.get(".symtab");
  const names = sections.get(".strtab");
  if (!symbols || !names) return undefined;
  for (const reader = new Reader(symbols); reader.remaining >= SYMBOL_SIZE; ) {
    const name = reader.u32();
    const address = reader.u32();
    const size = reader.u32();
    const type = reader.u32() & 0xf;
    if (type === SYMBOL_FUNCTION && target >= address && target < address + size) {
      return unlessDamaged(() => ({ name: new Reader(names, name).string(), address, size }));
    }
  }
  return undefined;
}
