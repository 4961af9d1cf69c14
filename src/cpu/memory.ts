/**
 * One core's RAM: `layout.start` up to `layout.size`, little-endian, at any alignment.
 *
 * The methods here are the machine's way in, and ignore write protection. Pages that nobody touches
 * cost the host nothing.
 */

import type { Executable } from "../base/executable.ts";
import { hex } from "../base/hex.ts";
import type { MemoryLayout } from "../base/memory-layout.ts";
import { PAGE_BITS, Pages } from "../base/pages.ts";
import { InputError } from "../input/diagnostics.ts";
import type { AccessSize } from "./bus.ts";

export class Memory {
  /** Indexed by address. */
  readonly bytes: Uint8Array;
  readonly view: DataView;
  /** The same bytes by aligned word, indexed by address / 4, and a zero for a fetch that runs off the end. */
  readonly words: Int32Array;
  readonly pages: Pages;
  /** The core may not store below this: code and constants lie there. */
  writableStart: number;
  /** Replaced whenever what lies below `writableStart` changes. */
  codeEdition = Symbol();
  private isUsed = false;

  constructor(readonly layout: MemoryLayout) {
    this.writableStart = layout.start;
    const buffer = new ArrayBuffer(layout.size + 4);
    this.bytes = new Uint8Array(buffer, 0, layout.size);
    this.view = new DataView(buffer, 0, layout.size);
    this.words = new Int32Array(buffer);
    this.pages = new Pages(buffer);
  }

  /** Places a program's segments, and protects those that lie below the first writable one. */
  load({ segments }: Executable): void {
    const inOrder = segments.filter(({ size }) => size > 0).sort((a, b) => a.address - b.address);
    for (const { address, size } of inOrder) {
      if (this.contains(address, size)) continue;
      throw new InputError(
        `the program does not fit in memory: it needs ${hex(address)} to ${hex(address + size - 1)}, ` +
          `and memory is ${hex(this.layout.start)} to ${hex(this.layout.size - 1)}`,
      );
    }
    for (const { address, bytes, size } of inOrder) {
      this.bytes.set(bytes, address);
      this.pages.touch(address, this.isUsed ? size : bytes.length);
      // Fresh memory is zero already, and the host commits a page only when it is written.
      if (this.isUsed) this.bytes.fill(0, address + bytes.length, address + size);
    }
    this.isUsed = true;
    this.codeEdition = Symbol();
    this.writableStart = this.layout.start;
    for (const { address, size, writable } of inOrder) {
      if (writable) break;
      this.writableStart = address + size;
    }
  }

  snapshot() {
    const { writableStart, codeEdition } = this;
    return { writableStart, codeEdition, pages: this.pages.snapshot() };
  }

  restore({ writableStart, codeEdition, pages }: ReturnType<Memory["snapshot"]>): void {
    this.writableStart = writableStart;
    this.codeEdition = codeEdition;
    this.pages.restore(pages);
  }

  contains(address: number, size: number): boolean {
    return address >= this.layout.start && address + size <= this.layout.size;
  }

  /** Unsigned, or undefined where the address is not RAM. */
  peekWord(address: number): number | undefined {
    return this.contains(address, 4) ? this.view.getUint32(address, true) : undefined;
  }

  /** Unsigned. The caller has checked the address with `contains`. */
  read(address: number, size: AccessSize): number {
    if (size === 4) return this.view.getUint32(address, true);
    return size === 2 ? this.view.getUint16(address, true) : this.view.getUint8(address);
  }

  /** The caller has checked the address with `contains`. */
  write(address: number, size: AccessSize, value: number): void {
    this.pages.touched[address >>> PAGE_BITS] = 1;
    if (address < this.writableStart) this.codeEdition = Symbol();
    if (size === 4) this.view.setInt32(address, value, true);
    else if (size === 2) this.view.setInt16(address, value, true);
    else this.view.setInt8(address, value);
  }
}
