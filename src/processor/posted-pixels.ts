/**
 * Pixels that a processor has written while running ahead of the other, each with its tick. They land in
 * order, before anything could notice that they had not. This is the emulator's doing, not the hardware's:
 * between slices the queue is empty.
 */

import { PIXEL_WINDOW, PIXEL_WINDOW_SIZE } from "../bus/memory-map.ts";
import type { PostedWrites } from "../cpu/bus.ts";
import type { PixelPort } from "../video/pixel-port.ts";

const CAPACITY = 256;

export class PostedPixels implements PostedWrites {
  /** While a pixel lands, the tick on which it was written. */
  landingCycle = 0;
  isLanding = false;
  private readonly cycles = new Float64Array(CAPACITY);
  private readonly addresses = new Int32Array(CAPACITY);
  private readonly values = new Int32Array(CAPACITY);
  private count = 0;
  private landed = 0;

  constructor(
    private readonly port: PixelPort,
    readonly waitCycles: number,
  ) {}

  get isEmpty(): boolean {
    return this.count === 0;
  }

  accept(address: number, value: number, cycle: number): boolean {
    const { count } = this;
    if (count === CAPACITY || !isPixel(address)) return false;
    this.cycles[count] = cycle;
    this.addresses[count] = address;
    this.values[count] = value;
    this.count++;
    return true;
  }

  landBefore(cycle: number): void {
    const { cycles, addresses, values, count, port } = this;
    let next = this.landed;
    this.isLanding = true;
    for (; next < count && cycles[next] < cycle; next++) {
      this.landingCycle = cycles[next];
      port.write(pixelX(addresses[next]), pixelY(addresses[next]), values[next]);
    }
    this.isLanding = false;
    if (next === count) this.count = next = 0;
    this.landed = next;
  }
}

export function isPixel(address: number): boolean {
  return address >= PIXEL_WINDOW && address < PIXEL_WINDOW + PIXEL_WINDOW_SIZE && (address & 3) === 0;
}

export function pixelX(address: number): number {
  return (address >> 2) & 0xfff;
}

export function pixelY(address: number): number {
  return (address >> 14) & 0xfff;
}
