/**
 * One phosphor layer, spread over the glass as a grid of cells.
 *
 * In:  strikes of the beam, and the passing of time
 * Out: `light`, what each cell has given off since it was last cleared
 *
 * Energy is conserved: what a strike delivers is either still in the cell's fast or slow store, or has
 * become light. That is why adjoining exposures add up.
 *
 * Not emulated: saturation, build-up, burn-in.
 */
import { addressOf, type Kernels } from "../kernels/kernels.ts";
import type { Workspace } from "../kernels/workspace.ts";
import { Afterimage } from "./afterimage.ts";
import type { Component, DecayLaw } from "./decay.ts";

/** Less energy than this is dropped. */
const DARK = 1e-10;
/** Keeps what is left of a hit out of the subnormal range, which is very slow to work on. */
const FLOOR = 1e-25;

/** A pass of the beam along one row, which has already happened. */
export interface Sweep {
  row: number;
  /** Strike `i` has `gain × energy[i]`, and lands on `column + i`. The array is in the coating's workspace. */
  energy: Float32Array;
  gain: number;
  count: number;
  column: number;
  /** Between strikes, and from the last of them to the time that the coating has aged to. */
  stepNs: number;
  agoNs: number;
}

/** Where a spot lay for a moment: `count` cells that run down or to the right from the first. */
export interface Slice {
  row: number;
  column: number;
  runsDown: boolean;
  count: number;
  /** For each cell. */
  readonly durationsNs: Float64Array;
}

export class Coating {
  /** Of its workspace: the light, the two stores and the afterimage. */
  static readonly BYTES_PER_CELL = 16;

  readonly light: Float32Array;
  readonly afterimage: Afterimage;
  private readonly fast: Store;
  private readonly slow: Store;
  private energyPerNs = 0;

  constructor(
    readonly law: DecayLaw,
    readonly columns: number,
    readonly rows: number,
    workspace: Workspace,
  ) {
    this.light = workspace.floats(columns * rows);
    this.fast = new Store(law.fast, this.light, columns, rows, workspace);
    this.slow = new Store(law.slow, this.light, columns, rows, workspace);
    this.afterimage = new Afterimage(columns, rows, workspace);
  }

  age(durationNs: number): void {
    this.afterimage.age(durationNs);
    this.fast.age(durationNs);
    this.slow.age(durationNs);
  }

  strike(sweep: Sweep): void {
    const { fast, slow } = this;
    // Over most of a frame the fast store would be empty again already, so its share is simply light.
    const isFastSpent = fast.leftAfter(sweep.agoNs) < DARK;
    if (!isFastSpent) fast.take(sweep, 0);
    slow.take(sweep, isFastSpent ? this.law.fast.weight : 0);
  }

  /**
   * For a beam that goes anywhere, with `energyPerNs`: the hits that follow came `agoNs` ago, and each
   * `stepBack` is `stepNs` earlier.
   */
  aim(energyPerNs: number, agoNs: number, stepNs: number): void {
    this.energyPerNs = energyPerNs;
    this.fast.aim(agoNs, stepNs);
    this.slow.aim(agoNs, stepNs);
  }

  stepBack(): void {
    this.fast.left *= this.fast.step;
    this.slow.left *= this.slow.step;
  }

  hit({ row, column, runsDown, count, durationsNs }: Slice): void {
    const { fast, slow, light, columns, energyPerNs } = this;
    if (energyPerNs === 0) return;
    const toFast = energyPerNs * fast.left;
    const toSlow = energyPerNs * slow.left;
    const toLight = energyPerNs - toFast - toSlow;
    const isFastSpent = fast.left < DARK;
    const stride = runsDown ? columns : 1;
    const rowStride = runsDown ? 1 : 0;
    const { cells: fastCells, rowPeaks: fastPeaks } = fast;
    const { cells: slowCells, rowPeaks: slowPeaks } = slow;
    for (let i = 0, cell = row * columns + column; i < count; i++, cell += stride, row += rowStride) {
      const durationNs = durationsNs[i];
      light[cell] += durationNs * toLight;
      slowCells[cell] += durationNs * toSlow;
      slowPeaks[row] += durationNs * toSlow;
      if (isFastSpent) continue;
      fastCells[cell] += durationNs * toFast;
      fastPeaks[row] += durationNs * toFast;
    }
  }

  /** The same glow on another grid, so that the afterglow outlives a change of mode. */
  regridded(columns: number, rows: number, workspace: Workspace): Coating {
    const next = new Coating(this.law, columns, rows, workspace);
    for (let row = 0; row < rows; row++) {
      const fromRow = Math.floor(((row + 0.5) * this.rows) / rows);
      next.fast.rowPeaks[row] = this.fast.rowPeaks[fromRow];
      next.slow.rowPeaks[row] = this.slow.rowPeaks[fromRow];
      for (let column = 0; column < columns; column++) {
        const from = fromRow * this.columns + Math.floor(((column + 0.5) * this.columns) / columns);
        const to = row * columns + column;
        next.light[to] = this.light[from];
        next.fast.cells[to] = this.fast.cells[from];
        next.slow.cells[to] = this.slow.cells[from];
      }
    }
    return next;
  }
}

/** The energy that one component holds in every cell. */
class Store {
  readonly cells: Float32Array;
  /** No cell of a row holds more than this. A dark row costs nothing. */
  readonly rowPeaks: Float64Array;
  /** What is left of a unit of energy that came at the time aimed at, and its factor for a step earlier. */
  left = 0;
  step = 1;
  private readonly kernels: Kernels;

  constructor(
    private readonly component: Component,
    private readonly light: Float32Array,
    private readonly columns: number,
    rows: number,
    workspace: Workspace,
  ) {
    this.kernels = workspace.kernels;
    this.cells = workspace.floats(columns * rows);
    this.rowPeaks = new Float64Array(rows);
  }

  /** What it still holds of one unit of energy. */
  leftAfter(durationNs: number): number {
    return this.component.weight * Math.exp(-durationNs / this.component.tauNs);
  }

  aim(agoNs: number, stepNs: number): void {
    this.left = this.leftAfter(agoNs) + FLOOR;
    this.step = Math.exp(-stepNs / this.component.tauNs);
  }

  age(durationNs: number): void {
    const { cells, light, columns, rowPeaks } = this;
    const lost = -Math.expm1(-durationNs / this.component.tauNs);
    const kept = 1 - lost;
    for (let row = 0; row < rowPeaks.length; row++) {
      if (rowPeaks[row] === 0) continue;
      const start = row * columns;
      this.kernels.leak(addressOf(cells, start), addressOf(light, start), columns, lost, kept);
      rowPeaks[row] *= kept;
      if (rowPeaks[row] < DARK) {
        rowPeaks[row] = 0;
        cells.fill(0, start, start + columns);
      }
    }
  }

  /** Takes its share of a sweep. `alsoSpent` is another share, which has all become light. */
  take({ row, column, energy, gain, count, stepNs, agoNs }: Sweep, alsoSpent: number): void {
    const share = this.component.weight + alsoSpent;
    const start = row * this.columns + column;
    this.aim(agoNs, stepNs);
    const { cells, light, left, step } = this;
    this.rowPeaks[row] += left;
    this.kernels.absorb(
      addressOf(cells, start),
      addressOf(light, start),
      addressOf(energy),
      count,
      gain * share,
      gain * left,
      step,
    );
  }
}
