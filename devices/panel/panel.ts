/**
 * What flat panels share: a pixel of three subpixels for each dot of the mode, and column drivers that
 * gather a line of video and hand it over whole.
 */
import { Workspace } from "../kernels/workspace.ts";
import type { Rgb } from "../phosphor/colour.ts";
import type { Exposure, Screen } from "../screen.ts";
import type { RasterFormat, RasterInput, SweepPhase } from "../signals.ts";
import { columnAt, rowAt } from "../tube/deflection.ts";

const PRIMARIES: readonly Rgb[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** A larger mode is shown with only every second or third pixel. */
const NATIVE = { columns: 1920, rows: 1200 };
/** A view costs an allocation, which only a long copy repays. */
const LONG_RUN = 64;

export abstract class Panel implements RasterInput, Screen {
  abstract readonly memoryNs: number;
  protected columns = 0;
  protected rows = 0;
  protected fieldNs = 0;
  /** For each colour, in nanoseconds of full brightness. */
  protected light: Float32Array[] = [];
  /** Holds `light`, the line that is handed over, and what `resize` takes from it. */
  protected workspace = new Workspace(0);
  /** How much `resize` takes. */
  protected abstract readonly bytesPerPixel: number;

  private format: RasterFormat | undefined;
  private skip = 1;
  private line: Uint8Array = new Uint8Array(0);
  private lineRow = -1;
  private hSyncNs = 0;
  private vSyncNs = 0;
  private openedNs = 0;

  /** `columns` and `rows` have changed, and the panel starts dark. */
  protected abstract resize(timeNs: number): void;
  /** A row's red, green and blue levels. */
  protected abstract driveRow(timeNs: number, row: number, rgb: Uint8Array): void;
  /** Adds to `light` all that is owed up to `timeNs`. */
  protected abstract catchUp(timeNs: number): void;

  tune(timeNs: number, format: RasterFormat, phase: SweepPhase): void {
    this.format = format;
    this.fieldNs = format.fieldNs;
    this.hSyncNs = phase.lineStartNs;
    this.vSyncNs = phase.fieldStartNs;
    this.skip = Math.ceil(Math.max(format.columns / NATIVE.columns, format.rows / NATIVE.rows));
    const [columns, rows] = [format.columns, format.rows].map((size) => Math.ceil(size / this.skip));
    if (columns === this.columns && rows === this.rows) return;
    Object.assign(this, { columns, rows, lineRow: -1 });
    this.workspace = new Workspace(3 * columns + (3 * 4 + this.bytesPerPixel) * columns * rows);
    this.line = this.workspace.bytes(3 * columns);
    this.light = PRIMARIES.map(() => this.workspace.floats(columns * rows));
    this.resize(timeNs);
  }

  video(timeNs: number, rgb: Uint8Array, offset: number, count: number): void {
    const { format, line, skip } = this;
    if (!format) return;
    const first = Math.round(columnAt(format, timeNs - this.hSyncNs));
    this.lineRow = Math.round(rowAt(format, this.hSyncNs - this.vSyncNs)) / skip;
    const start = Math.max(0, Math.ceil(first / skip));
    const end = Math.min(this.columns, Math.ceil((first + count) / skip));
    if (skip === 1 && end - start >= LONG_RUN) {
      line.set(rgb.subarray(offset + 3 * (start - first), offset + 3 * (end - first)), 3 * start);
      return;
    }
    for (let column = start; column < end; column++) {
      const at = offset + 3 * (column * skip - first);
      line[3 * column] = rgb[at];
      line[3 * column + 1] = rgb[at + 1];
      line[3 * column + 2] = rgb[at + 2];
    }
  }

  horizontalSync(timeNs: number): void {
    const row = this.lineRow;
    if (Number.isInteger(row) && row >= 0 && row < this.rows) this.driveRow(timeNs, row, this.line);
    this.lineRow = -1;
    this.hSyncNs = timeNs;
  }

  verticalSync(timeNs: number): void {
    this.vSyncNs = timeNs;
  }

  openShutter(timeNs: number): void {
    this.catchUp(timeNs);
    for (const light of this.light) light.fill(0);
    this.openedNs = timeNs;
  }

  closeShutter(timeNs: number): Exposure {
    this.catchUp(timeNs);
    const durationNs = timeNs - this.openedNs;
    return {
      ...{ durationNs, columns: this.columns, rows: this.rows, fullWhite: this.fullWhite(durationNs) },
      layers: this.light.map((light, i) => ({ light, colour: PRIMARIES[i] })),
      face: { surface: "pixels", aspect: this.format?.aspect ?? 1, size: 1, defocusRows: 0, headroom: 1 },
    };
  }

  protected fullWhite(durationNs: number): number {
    return durationNs;
  }
}
