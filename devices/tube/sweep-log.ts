import type { Workspace } from "../kernels/workspace.ts";

const LONG_RUN = 64;

/** Video that the beam has swept over the glass, held until the phosphor takes it in as one batch. */
export class SweepLog {
  readonly rgb: Uint8Array;
  /** For each sweep: when it began, where, how many dots it has, and where in `rgb` they are. */
  readonly startNs: Float64Array;
  readonly row: Int32Array;
  readonly column: Int32Array;
  readonly count: Int32Array;
  readonly offset: Int32Array;
  length = 0;
  private bytesUsed = 0;

  constructor(sweeps: number, dots: number, workspace: Workspace) {
    this.rgb = workspace.bytes(3 * dots);
    this.startNs = new Float64Array(sweeps);
    this.row = new Int32Array(sweeps);
    this.column = new Int32Array(sweeps);
    this.count = new Int32Array(sweeps);
    this.offset = new Int32Array(sweeps);
  }

  hasRoomFor(dots: number): boolean {
    return this.length < this.row.length && this.bytesUsed + 3 * dots <= this.rgb.length;
  }

  /** Starts a sweep with no dots yet. */
  begin(startNs: number, row: number, column: number): void {
    const sweep = this.length++;
    this.startNs[sweep] = startNs;
    this.row[sweep] = row;
    this.column[sweep] = column;
    this.count[sweep] = 0;
    this.offset[sweep] = this.bytesUsed;
  }

  /** Adds dots to the last sweep. */
  extend(rgb: Uint8Array, offset: number, dots: number): void {
    const bytes = 3 * dots;
    // A view costs an allocation, which only a long copy repays.
    if (dots >= LONG_RUN) this.rgb.set(rgb.subarray(offset, offset + bytes), this.bytesUsed);
    else for (let i = 0; i < bytes; i++) this.rgb[this.bytesUsed + i] = rgb[offset + i];
    this.bytesUsed += bytes;
    this.count[this.length - 1] += dots;
  }

  clear(): void {
    this.length = 0;
    this.bytesUsed = 0;
  }
}
