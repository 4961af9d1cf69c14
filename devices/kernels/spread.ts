import { addressOf } from "./kernels.ts";
import { scratch } from "./workspace.ts";

/** Along one axis, a cell gathers `weights[i]` of the cell `first + i` further on. */
export interface Taps {
  readonly first: number;
  readonly weights: readonly number[];
}

/** Filters a grid both ways into `result`, which may be the grid itself. Beyond its edges all is dark. */
export function spread(
  grid: Float32Array,
  columns: number,
  across: Taps,
  down: Taps,
  result: Float32Array,
): void {
  const rows = grid.length / columns;
  const margin = Math.abs(across.first) + across.weights.length;
  const workspace = scratch(4 * (grid.length + 2 * columns + 3 * margin + down.weights.length));
  const { convolve } = workspace.kernels;
  const [source, acrossWeights, downWeights] = [grid, across.weights, down.weights].map((values) => {
    const copy = workspace.floats(values.length);
    copy.set(values);
    return copy;
  });
  const padded = workspace.floats(columns + 2 * margin).fill(0);
  const line = workspace.floats(columns);

  for (let row = 0; row < rows; row++) {
    const top = row + down.first;
    const skipped = Math.max(0, -top);
    const taps = Math.min(downWeights.length, rows - top) - skipped;
    const from = addressOf(source, (top + skipped) * columns);
    convolve(addressOf(padded, margin), from, columns, addressOf(downWeights, skipped), taps, columns);
    const left = addressOf(padded, margin + across.first);
    convolve(addressOf(line), left, columns, addressOf(acrossWeights), acrossWeights.length, 1);
    result.set(line, row * columns);
  }
}
