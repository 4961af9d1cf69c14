/**
 * Video memory, and how pixels are packed in it: rows of `stride` bytes, the leftmost pixel in a byte's
 * highest bits, or three bytes of red, green and blue. A page is any `pageBytes` of it.
 *
 * Written through a PixelPort, read by the VideoController. The memory is dual-ported, so neither waits
 * for the other.
 */

import type { Depth } from "../../devices/profiles/schema.ts";
import { PAGE_BITS, Pages } from "../base/pages.ts";
import { MAX_WIDTH } from "./timing.ts";

export const VIDEO_MEMORY_BYTES = 64 * 1024 * 1024;
export const MAX_SIDE = 4096;

export class FrameBuffer {
  /** Past its end, reads give 0 and writes are lost. */
  readonly bytes = new Uint8Array(VIDEO_MEMORY_BYTES);
  readonly pages = new Pages(this.bytes.buffer);
  readonly view = new DataView(this.bytes.buffer);
  private readonly unpacked = new DataView(new ArrayBuffer(MAX_WIDTH));
  width = 0;
  height = 0;
  depth: Depth = 8;
  stride = 0;
  /** Pixels written since power-on. */
  writes = 0;

  constructor(width: number, height: number, depth: Depth) {
    this.reshape(width, height, depth);
  }

  get pageBytes(): number {
    return this.stride * this.height;
  }

  /** The bytes stay as they are, and mean something new. */
  reshape(width: number, height: number, depth: Depth): void {
    this.width = width;
    this.height = height;
    this.depth = depth;
    this.stride = this.bytesFor(width);
  }

  snapshot() {
    const { width, height, depth, writes } = this;
    return { width, height, depth, writes, pages: this.pages.snapshot() };
  }

  restore({ width, height, depth, writes, pages }: ReturnType<FrameBuffer["snapshot"]>): void {
    this.reshape(width, height, depth);
    this.writes = writes;
    this.pages.restore(pages);
  }

  bytesFor(pixels: number): number {
    return (pixels * this.depth + 7) >> 3;
  }

  read(rowAddress: number, x: number): number {
    const { bytes, depth } = this;
    const at = rowAddress + ((x * depth) >> 3);
    if (depth === 24) return (bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2];
    return (bytes[at] >> (8 - depth - ((x * depth) & 7))) & ((1 << depth) - 1);
  }

  write(rowAddress: number, x: number, value: number): void {
    const { bytes, depth } = this;
    const at = rowAddress + ((x * depth) >> 3);
    this.pages.touched[at >>> PAGE_BITS] = 1;
    if (depth === 8) {
      bytes[at] = value;
    } else if (depth === 24) {
      bytes[at] = value >> 16;
      bytes[at + 1] = value >> 8;
      bytes[at + 2] = value;
    } else {
      const shift = 8 - depth - ((x * depth) & 7);
      const mask = ((1 << depth) - 1) << shift;
      bytes[at] = (bytes[at] & ~mask) | ((value << shift) & mask);
    }
    this.writes++;
  }

  fill(rowAddress: number, x: number, count: number, value: number): void {
    if (this.depth === 8) {
      this.bytes.fill(value, rowAddress + x, rowAddress + x + count);
      this.pages.touched[(rowAddress + x) >>> PAGE_BITS] = 1;
      this.writes += count;
    } else {
      for (let i = 0; i < count; i++) this.write(rowAddress, x + i, value);
    }
  }

  /** Whether the first `pixels` of a row lie clear of the end of memory, so that `view` can read them by words. */
  holds(rowAddress: number, pixels: number): boolean {
    return rowAddress + this.bytesFor(pixels) < VIDEO_MEMORY_BYTES;
  }

  /** Puts the colours of `count` pixels from `x` on at their own place in `line`, as red, green and blue bytes. */
  lookUp(rowAddress: number, x: number, count: number, palette: Uint32Array, line: DataView): void {
    const { depth, view } = this;
    const end = x + count;
    // Each store in `line` spills one byte, which the next overwrites; it has a byte to spare.
    if (!this.holds(rowAddress, end)) {
      for (let i = x; i < end; i++) line.setUint32(3 * i, this.colourAt(rowAddress, i, palette) << 8);
    } else if (depth === 24) {
      for (let i = x; i < end; i++) line.setInt32(3 * i, view.getInt32(rowAddress + 3 * i));
    } else {
      const values = depth === 8 ? view : this.unpack(rowAddress, x, end);
      const row = depth === 8 ? rowAddress : 0;
      for (let i = x; i < end; i++) line.setInt32(3 * i, palette[values.getUint8(row + i)] << 8);
    }
  }

  /** As 0xrrggbb. */
  colourAt(rowAddress: number, x: number, palette: Uint32Array): number {
    const value = this.read(rowAddress, x);
    return this.depth === 24 ? value : palette[value];
  }

  /** Pixels of less than a byte, spread out to a byte each, at their own X. Good until the next call. */
  unpack(rowAddress: number, x: number, end: number): DataView {
    const { view, depth, unpacked } = this;
    const mask = (1 << depth) - 1;
    for (let i = x, bit = x * depth; i < end; i++, bit += depth)
      unpacked.setUint8(i, (view.getUint8(rowAddress + (bit >> 3)) >> (8 - depth - (bit & 7))) & mask);
    return unpacked;
  }
}
