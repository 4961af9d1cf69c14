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
import type { Component, DecayLaw } from "./decay.ts";

/** Less energy than this is dropped. */
const DARK = 1e-10;
/** Added as a cell ages, because a number that decays to the subnormal range is very slow to work on. */
const FLOOR = 1e-25;

/** A pass of the beam along one row, which has already happened. */
export interface Sweep {
  row: number;
  /** Strike `i` has `energy[i]`, and lands on cell `(firstDot + i) >> dotShift`. */
  energy: Float32Array;
  count: number;
  firstDot: number;
  dotShift: number;
  /** Between strikes, and from the last of them to the time that the coating has aged to. */
  stepNs: number;
  agoNs: number;
}

export class Coating {
  readonly light: Float32Array;
  private readonly fast: Store;
  private readonly slow: Store;

  constructor(
    readonly law: DecayLaw,
    readonly columns: number,
    readonly rows: number,
  ) {
    this.light = new Float32Array(columns * rows);
    this.fast = new Store(law.fast, this.light, columns, rows);
    this.slow = new Store(law.slow, this.light, columns, rows);
  }

  age(durationNs: number): void {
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

  /** For a beam that goes anywhere: the hits that follow came `agoNs` ago, and each `stepBack` is `stepNs` earlier. */
  aim(agoNs: number, stepNs: number): void {
    this.fast.aim(agoNs, stepNs);
    this.slow.aim(agoNs, stepNs);
  }

  stepBack(): void {
    this.fast.left *= this.fast.step;
    this.slow.left *= this.slow.step;
  }

  hit(row: number, column: number, energy: number): void {
    const { fast, slow } = this;
    const cell = row * this.columns + column;
    const inFast = energy * fast.left;
    const inSlow = energy * slow.left;
    fast.cells[cell] += inFast;
    slow.cells[cell] += inSlow;
    fast.rowPeaks[row] += inFast;
    slow.rowPeaks[row] += inSlow;
    this.light[cell] += energy - inFast - inSlow;
  }

  /** The same glow on another grid, so that the afterglow outlives a change of mode. */
  regridded(columns: number, rows: number): Coating {
    if (columns === this.columns && rows === this.rows) return this;
    const next = new Coating(this.law, columns, rows);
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

/** The energy that one component holds in every cell. Its loops have no branches, for a picture is unpredictable. */
class Store {
  readonly cells: Float32Array;
  /** No cell of a row holds more than this. A dark row costs nothing. */
  readonly rowPeaks: Float64Array;
  /** What is left of a unit of energy that came at the time aimed at, and its factor for a step earlier. */
  left = 0;
  step = 1;

  constructor(
    private readonly component: Component,
    private readonly light: Float32Array,
    private readonly columns: number,
    rows: number,
  ) {
    this.cells = new Float32Array(columns * rows);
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
      for (let cell = start, end = start + columns; cell < end; cell++) {
        const held = cells[cell];
        light[cell] += held * lost;
        cells[cell] = held * kept + FLOOR;
      }
      rowPeaks[row] *= kept;
      if (rowPeaks[row] < DARK) {
        rowPeaks[row] = 0;
        cells.fill(0, start, start + columns);
      }
    }
  }

  /** Takes its share of a sweep. `alsoSpent` is another share, which has all become light. */
  take({ row, energy, count, firstDot, dotShift, stepNs, agoNs }: Sweep, alsoSpent: number): void {
    const { cells, light } = this;
    const share = this.component.weight + alsoSpent;
    const start = row * this.columns;
    this.aim(agoNs, stepNs);
    const { step } = this;
    let { left } = this;
    this.rowPeaks[row] += left;
    for (let i = count - 1; i >= 0; i--) {
      const cell = start + ((firstDot + i) >> dotShift);
      const struck = energy[i];
      cells[cell] += struck * left;
      light[cell] += struck * (share - left);
      left *= step;
    }
  }
}
