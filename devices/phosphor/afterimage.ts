/**
 * What an eye still holds of one phosphor layer: the energy that the beam last gave each cell, fading at the
 * eye's pace instead of the phosphor's. It adds nothing to the light. Only the camera's wide response reads it.
 */
import { addressOf, type Kernels } from "../kernels/kernels.ts";
import type { Workspace } from "../kernels/workspace.ts";
import type { Slice, Sweep } from "./coating.ts";

/** It fades by a factor of e in this time, which is chosen by eye. */
export const AFTERIMAGE_NS = 16e6;

/** Well inside the range of a 32-bit float. */
const LARGEST_UNIT = 1e24;
const FADED_AWAY = 1e-12;

export class Afterimage {
  readonly cells: Float32Array;
  /** What one unit of fresh energy counts as. Letting this grow spares every cell from being faded. */
  unit = 1;
  private readonly kernels: Kernels;
  private isBlank = true;

  constructor(
    private readonly columns: number,
    rows: number,
    workspace: Workspace,
  ) {
    this.cells = workspace.floats(columns * rows);
    this.kernels = workspace.kernels;
  }

  age(durationNs: number): void {
    this.unit *= Math.exp(durationNs / AFTERIMAGE_NS);
    if (this.unit < LARGEST_UNIT) return;
    const { cells, unit } = this;
    this.unit = 1;
    if (this.isBlank) return;
    this.isBlank = true;
    const least = FADED_AWAY * unit;
    for (let cell = 0; cell < cells.length; cell++) {
      if (cells[cell] > least) {
        cells[cell] /= unit;
        this.isBlank = false;
      } else cells[cell] = 0;
    }
  }

  /** A sweep takes the place of the last one over its cells. It is too brief for its ends to differ in age. */
  replace({ row, column, energy, count, agoNs }: Sweep): void {
    const to = addressOf(this.cells, row * this.columns + column);
    this.kernels.copyScaled(to, addressOf(energy), count, this.unitAt(agoNs));
    this.isBlank = false;
  }

  /** Strokes may cross, so they add up. `unitsPerNs` is their energy a nanosecond, times `unitAt` their age. */
  add({ row, column, runsDown, count, durationsNs }: Slice, unitsPerNs: number): void {
    const { cells, columns } = this;
    const stride = runsDown ? columns : 1;
    for (let i = 0, cell = row * columns + column; i < count; i++, cell += stride)
      cells[cell] += durationsNs[i] * unitsPerNs;
    this.isBlank = false;
  }

  unitAt(agoNs: number): number {
    return this.unit * Math.exp(-agoNs / AFTERIMAGE_NS);
  }
}
