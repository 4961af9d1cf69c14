/**
 * A processor's way into the frame buffer: single pixels by X and Y, and a span engine that fills runs,
 * finds their ends, and copies rows in from memory. Each processor has a port of its own.
 *
 * Registers: the page drawn in, the raster operation, and the span's X, Y, value and stipple, and the source
 * of a copy.
 *
 * What falls outside the frame buffer is dropped. A span lands at once, and the processor then waits
 * for the cycles that it costs.
 */
import type { FrameBuffer } from "./frame-buffer.ts";

export const RasterOp = { copy: 0, xor: 1, or: 2, and: 3, not: 4 } as const;

const SPAN_SETUP_CYCLES = 4;
const SOLID = 0xff;
const ONE_SOURCE_PIXEL = 65536;

/** What the port tells the rest of the machine. */
export interface PortListener {
  /** So many pixels of the row that starts at `rowAddress` are about to change. */
  beforeWrite(rowAddress: number, pixels: number): void;
  /** Called for every pixel written, but not for a clear. */
  readonly onPixel: ((x: number, y: number, value: number) => void) | undefined;
}

export class PixelPort {
  pageAddress = 0;
  rasterOp: number = RasterOp.copy;
  spanX = 0;
  spanY = 0;
  spanValue = 0;
  /** Which of every eight columns a span writes, from the high bit. */
  spanStipple = SOLID;
  /** A row of pixels in the processor's memory, of `sourceBytes` each, little-endian. */
  sourceAddress = 0;
  sourceBytes = 1;
  /** Where in that row a copy starts, and how far it goes for each pixel, in 65536ths of a pixel. */
  sourceX = 0;
  sourceStep = ONE_SOURCE_PIXEL;

  constructor(
    private readonly frameBuffer: FrameBuffer,
    private readonly spanBytesPerCycle: number,
    private readonly listener: PortListener,
  ) {}

  get isWatched(): boolean {
    return this.listener.onPixel !== undefined;
  }

  read(x: number, y: number): number {
    const { frameBuffer } = this;
    return x < frameBuffer.width && y < frameBuffer.height ? frameBuffer.read(this.rowAddress(y), x) : 0;
  }

  write(x: number, y: number, value: number): void {
    if (x >= this.frameBuffer.width || y >= this.frameBuffer.height) return;
    const rowAddress = this.rowAddress(y);
    this.listener.beforeWrite(rowAddress, 1);
    this.combine(rowAddress, x, y, value);
  }

  /** Little-endian. This and `writeByte` are for a frame buffer that is part of system memory. */
  readBytes(address: number, size: number): number {
    return this.frameBuffer.bytes
      .subarray(address, address + size)
      .reduceRight((word, byte) => (word << 8) | byte, 0);
  }

  /** Counts as a write of each pixel that the byte holds or completes. */
  writeByte(address: number, byte: number): void {
    const { frameBuffer } = this;
    const { stride, depth, width, height } = frameBuffer;
    const column = address % stride;
    const first = Math.floor((8 * column) / depth);
    const end = Math.min(width, Math.floor((8 * (column + 1)) / depth));
    this.listener.beforeWrite(address - column, end - first);
    frameBuffer.bytes[address] = byte;
    frameBuffer.pages.touch(address, 1);
    const y = Math.floor(address / stride) % height;
    for (let x = first; x < end; x++) {
      frameBuffer.writes++;
      this.listener.onPixel?.(x, y, frameBuffer.read(address - column, x));
    }
  }

  /** Fills `length` pixels rightwards from the span's X and Y. Returns the cycles taken. */
  span(length: number): number {
    const { frameBuffer, spanY: y, spanValue: value } = this;
    const left = Math.max(0, this.spanX);
    const count = Math.min(frameBuffer.width, this.spanX + length) - left;
    if (count <= 0 || y < 0 || y >= frameBuffer.height) return SPAN_SETUP_CYCLES;

    const rowAddress = this.rowAddress(y);
    if (this.spanStipple !== SOLID) {
      for (let x = left; x < left + count; x++)
        if (this.spanStipple & (0x80 >> (x & 7))) this.write(x, y, value);
      return this.cyclesFor(count);
    }
    this.listener.beforeWrite(rowAddress, count);
    if (this.rasterOp === RasterOp.copy && !this.listener.onPixel)
      frameBuffer.fill(rowAddress, left, count, value);
    else for (let x = left; x < left + count; x++) this.combine(rowAddress, x, y, value);
    return this.cyclesFor(count);
  }

  /** Fills row `y` with the span's value, as one step of clearing the screen. Returns the cycles taken. */
  clearRow(y: number): number {
    const { frameBuffer } = this;
    if (y < 0 || y >= frameBuffer.height) return SPAN_SETUP_CYCLES;
    const rowAddress = this.rowAddress(y);
    this.listener.beforeWrite(rowAddress, frameBuffer.width);
    frameBuffer.fill(rowAddress, 0, frameBuffer.width, this.spanValue);
    return this.cyclesFor(frameBuffer.width);
  }

  /**
   * Moves the span's X along its row to the first pixel that is, or is not, the span's value. It looks at
   * `count` pixels at most, leftwards if that is negative, and without a find stops at the next one.
   * The edge of the frame buffer stops it too. Returns the cycles taken: reading is as fast as filling.
   */
  find(count: number, wantsEqual: boolean): number {
    const { frameBuffer, spanX: start, spanY: y } = this;
    if (start < 0 || start >= frameBuffer.width || y < 0 || y >= frameBuffer.height) return SPAN_SETUP_CYCLES;
    const rowAddress = this.rowAddress(y);
    const value = this.spanValue & ((1 << frameBuffer.depth) - 1);
    const step = Math.sign(count);
    const end = Math.max(-1, Math.min(frameBuffer.width, start + count));
    let x = start;
    while (x !== end && (frameBuffer.read(rowAddress, x) === value) !== wantsEqual) x += step;
    this.spanX = x;
    return this.cyclesFor(Math.abs(x - start) + Number(x !== end));
  }

  /**
   * Copies `length` pixels from the source to the span's X and Y, stretched by the source's step. One of four
   * bytes is left out unless its top bit is set. Returns the cycles taken: memory gives a pixel in each.
   */
  copy(length: number, memory: Uint8Array): number {
    const { frameBuffer, spanX, spanY: y, sourceBytes } = this;
    const left = Math.max(0, spanX);
    const end = Math.min(frameBuffer.width, spanX + length);
    if (left >= end || y < 0 || y >= frameBuffer.height) return SPAN_SETUP_CYCLES;

    const rowAddress = this.rowAddress(y);
    this.listener.beforeWrite(rowAddress, end - left);
    for (let x = left; x < end; x++) {
      const index = Math.floor((this.sourceX + (x - spanX) * this.sourceStep) / ONE_SOURCE_PIXEL);
      const at = this.sourceAddress + index * sourceBytes;
      let value = 0;
      for (let byte = sourceBytes - 1; byte >= 0; byte--) value = (value << 8) | memory[at + byte];
      if (sourceBytes < 4 || value < 0) this.combine(rowAddress, x, y, value & 0xffffff);
    }
    return SPAN_SETUP_CYCLES + end - left;
  }

  private rowAddress(y: number): number {
    return this.pageAddress + y * this.frameBuffer.stride;
  }

  private cyclesFor(pixels: number): number {
    return SPAN_SETUP_CYCLES + Math.ceil(this.frameBuffer.bytesFor(pixels) / this.spanBytesPerCycle);
  }

  private combine(rowAddress: number, x: number, y: number, source: number): void {
    const { frameBuffer, rasterOp } = this;
    const value =
      rasterOp === RasterOp.copy ? source : operate(rasterOp, source, frameBuffer.read(rowAddress, x));
    frameBuffer.write(rowAddress, x, value);
    this.listener.onPixel?.(x, y, frameBuffer.read(rowAddress, x));
  }
}

function operate(rasterOp: number, source: number, destination: number): number {
  switch (rasterOp) {
    case RasterOp.xor:
      return source ^ destination;
    case RasterOp.or:
      return source | destination;
    case RasterOp.and:
      return source & destination;
    default:
      return ~source;
  }
}
