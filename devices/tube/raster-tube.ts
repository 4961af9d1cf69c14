/**
 * A raster monitor: sweep circuits, one gun or three, and the phosphor.
 *
 * In:  sync pulses and runs of video (RasterInput); it knows nothing else of the machine
 * Out: the light given off between `openShutter` and `closeShutter`
 *
 * Each gun of a shadow-mask tube reaches only its own colour of dot. Without a mask, or with one colour
 * of phosphor behind it, every layer is struck alike, by the signal's luminance.
 *
 * The phosphor is owed time: sweeps are logged, and taken in when someone looks or the log is full.
 *
 * Not emulated: convergence and focus that vary over the face; blooming of the picture with beam current.
 */
import { Workspace } from "../kernels/workspace.ts";
import { Coating } from "../phosphor/coating.ts";
import { LUMINANCE, layerColours, type Rgb } from "../phosphor/colour.ts";
import { fitDecay, memoryOf, peakLight } from "../phosphor/decay.ts";
import type { Phosphor } from "../phosphor/phosphors.ts";
import type { TubeProfile } from "../profiles/schema.ts";
import type { Beam, Exposure, Screen } from "../screen.ts";
import type { RasterFormat, RasterInput, SweepPhase } from "../signals.ts";
import { columnAt, rowAt } from "./deflection.ts";
import { deflectionGain, defocus, Gun } from "./gun.ts";
import { convergenceError, land } from "./landing.ts";
import { SweepCircuits } from "./sweep-circuits.ts";
import { SweepLog } from "./sweep-log.ts";

/** The finest detail that the tube resolves. In a larger mode, neighbouring dots share a cell. */
const MOST_COLUMNS = 1440;
const MOST_ROWS = 1200;

const OWN_SIGNAL: readonly Rgb[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

const OFF: Rgb = [0, 0, 0];

export class RasterTube implements RasterInput, Screen {
  keepsAfterimage = true;
  private guns: Gun[];
  private readonly colours: Rgb[];
  private readonly gunPerLayer: boolean;
  private coatings: Coating[];

  protected readonly sweeps: SweepCircuits;
  private format: RasterFormat | undefined;
  private dotShift = 0;
  private rowShift = 0;

  private log: SweepLog;
  private currents: Float32Array;
  /** The light of the last exposure, to be written over by the next. */
  private landed: Float32Array[] = [];
  private readonly lastDot = new Uint8Array(3);
  private lastDotEndNs = Number.NEGATIVE_INFINITY;
  private agedToNs = 0;
  private openedNs = 0;

  constructor(
    private profile: TubeProfile,
    phosphor: Phosphor,
  ) {
    this.sweeps = new SweepCircuits(profile.sync);
    this.gunPerLayer = profile.mask !== undefined && phosphor.triad === true;
    this.colours = layerColours(phosphor);
    const workspace = new Workspace(0);
    this.coatings = phosphor.layers.map((layer) => new Coating(fitDecay(layer), 1, 1, workspace));
    this.guns = this.coatings.map(() => new Gun(workspace));
    this.log = new SweepLog(0, 0, workspace);
    this.currents = workspace.floats(0);
  }

  adjust(timeNs: number, profile: TubeProfile): void {
    this.catchUp(timeNs);
    this.profile = profile;
    this.wireGuns();
  }

  tune(timeNs: number, signal: RasterFormat, phase: SweepPhase): void {
    this.catchUp(timeNs);
    this.sweeps.tune(timeNs, signal, phase);
    const { format } = this.sweeps;
    if (format.columns !== this.format?.columns || format.rows !== this.format.rows) this.resize(format);
    this.format = format;
  }

  horizontalSync(timeNs: number): void {
    this.sweeps.horizontalSync(timeNs);
  }

  verticalSync(timeNs: number): void {
    this.sweeps.verticalSync(timeNs);
  }

  /** A sweep that runs free may fly back in the middle of a run. */
  video(timeNs: number, rgb: Uint8Array, offset: number, count: number): void {
    const { format, sweeps } = this;
    if (!format) return;
    for (let done = 0; done < count; ) {
      const fromNs = timeNs + done * format.dotNs;
      sweeps.runTo(fromNs);
      const dots = Math.min(count - done, Math.ceil((sweeps.dueNs - fromNs) / format.dotNs));
      this.sweep(fromNs, rgb, offset + 3 * done, dots);
      done += dots;
    }
  }

  /** Dots of the tube's own, during which neither sweep flies back. */
  protected sweep(timeNs: number, rgb: Uint8Array, offset: number, count: number): void {
    const { log } = this;
    const { format, lineStartNs, fieldStartNs } = this.sweeps;
    const follows = Math.abs(timeNs - this.lastDotEndNs) < format.dotNs / 2;
    this.lastDotEndNs = timeNs + count * format.dotNs;
    for (let i = 0; i < 3; i++) this.lastDot[i] = rgb[offset + 3 * (count - 1) + i];

    const row = Math.round(rowAt(format, lineStartNs - fieldStartNs));
    const column = Math.round(columnAt(format, timeNs - lineStartNs));
    const first = Math.max(0, -column);
    const onGlass = Math.min(count, format.columns - column) - first;
    if (row < 0 || row >= format.rows || onGlass <= 0) return;

    if (!log.hasRoomFor(onGlass)) this.catchUp(timeNs);
    if (!follows || log.length === 0 || column <= 0)
      log.begin(timeNs + first * format.dotNs, row, column + first);
    log.extend(rgb, offset + 3 * first, onGlass);
  }

  openShutter(timeNs: number): void {
    this.catchUp(timeNs);
    for (const coating of this.coatings) coating.light.fill(0);
    this.openedNs = timeNs;
  }

  closeShutter(timeNs: number): Exposure {
    this.catchUp(timeNs);
    const { profile, gunPerLayer } = this;
    const { aspect, fields, fieldNs, lineNs } = this.sweeps.format;
    const { columns, rows } = this.coatings[0];
    const durationNs = timeNs - this.openedNs;
    const size = deflectionGain(profile);
    // Cells in a length of the face's width.
    const [across, down] = [columns / size, (rows * 4) / 3 / size];
    const landFrom = (gun: number, cells: Float32Array, spare?: Float32Array) => {
      const [right, below] = gunPerLayer ? convergenceError(profile, gun) : [0, 0];
      const miss = (shift: number, cells: number) => ({
        shift: shift * cells,
        sigma: defocus(profile) * cells,
      });
      return land(cells, columns, rows, miss(right, across), miss(below, down), spare);
    };
    this.landed = this.coatings.map(({ light }, gun) => landFrom(gun, light, this.landed[gun]));
    const layers = this.landed.map((light, gun) => ({ light, colour: this.colours[gun] }));
    const mask = profile.mask && {
      kind: profile.mask.kind,
      pitch: profile.mask.pitchMm / profile.widthMm,
      gunPerLayer,
    };
    const periodNs = fields * fieldNs;
    const fullWhite = Math.max(...this.coatings.map(({ law }) => peakLight(law, periodNs, durationNs)));
    const afterimage = () => ({
      layers: this.coatings.map((coating, gun) => landFrom(gun, coating.afterimage.cells)),
      white: this.coatings[0].afterimage.unit,
    });
    return {
      ...{ durationNs, columns, rows, layers, fullWhite },
      beam: { ...this.beam(timeNs), sweepNs: lineNs },
      refresh: { periodNs, peakLight: fullWhite, afterimage },
      face: { surface: "lines", aspect, size, defocusRows: defocus(profile) * down, headroom: 1, mask },
    };
  }

  beam(timeNs: number): Beam {
    const format = this.sweeps.format;
    const { column, row } = this.sweeps.positionAt(timeNs);
    const lit = timeNs < this.lastDotEndNs;
    return {
      // A dot is struck as a whole, so the beam is taken to be at its middle.
      u: (Math.floor(column + 1e-3) + 0.5) / format.columns,
      v: row / format.rows,
      currents: this.guns.map((gun) => (lit ? gun.currentFor(this.lastDot) : 0)),
    };
  }

  get memoryNs(): number {
    return memoryOf(this.coatings);
  }

  /** Moves everything to a workspace of the right size. The log must be empty. */
  private resize(format: RasterFormat): void {
    this.dotShift = halvingsToFit(format.columns, MOST_COLUMNS);
    this.rowShift = halvingsToFit(format.rows, MOST_ROWS);
    const columns = ((format.columns - 1) >> this.dotShift) + 1;
    const rows = ((format.rows - 1) >> this.rowShift) + 1;
    const loggedDots = rows * format.columns;
    const coatingBytes = this.coatings.length * Coating.BYTES_PER_CELL * columns * rows;
    const workspace = new Workspace(coatingBytes + 3 * loggedDots + 4 * columns);
    this.coatings = this.coatings.map((coating) => coating.regridded(columns, rows, workspace));
    this.guns = this.coatings.map(() => new Gun(workspace));
    this.log = new SweepLog(rows, loggedDots, workspace);
    this.currents = workspace.floats(columns);
    this.landed = [];
    this.wireGuns();
  }

  private wireGuns(): void {
    const { profile } = this;
    const isOn = (gun: number) => profile.mask?.guns.includes("rgb"[gun]) ?? true;
    const blended: Rgb = [isOn(0) ? LUMINANCE[0] : 0, isOn(1) ? LUMINANCE[1] : 0, isOn(2) ? LUMINANCE[2] : 0];
    for (const [i, gun] of this.guns.entries())
      gun.adjust(profile, this.gunPerLayer ? (isOn(i) ? OWN_SIGNAL[i] : OFF) : blended);
  }

  private catchUp(timeNs: number): void {
    if (timeNs > this.agedToNs) {
      for (const coating of this.coatings) coating.age(timeNs - this.agedToNs);
      this.agedToNs = timeNs;
    }
    for (let sweep = 0; sweep < this.log.length; sweep++) this.takeIn(sweep);
    this.log.clear();
  }

  /** Where dots share a cell, each cell's first dot is taken in one pass, its second in the next, and so on. */
  private takeIn(logged: number): void {
    const { log, currents: energy, dotShift, rowShift } = this;
    const { dotNs } = this.sweeps.format;
    const dotsPerCell = 1 << dotShift;
    for (let first = 0; first < Math.min(dotsPerCell, log.count[logged]); first++) {
      const count = ((log.count[logged] - first - 1) >> dotShift) + 1;
      const lastNs = log.startNs[logged] + (first + (count - 1) * dotsPerCell) * dotNs;
      const sweep = {
        row: log.row[logged] >> rowShift,
        column: (log.column[logged] + first) >> dotShift,
        energy,
        gain: 1 / (dotsPerCell << rowShift),
        count,
        stepNs: dotsPerCell * dotNs,
        agoNs: Math.max(0, this.agedToNs - lastNs),
      };
      for (let layer = 0; layer < this.coatings.length; layer++) {
        const coating = this.coatings[layer];
        const isLit = this.guns[layer].fire(
          log.rgb,
          log.offset[logged] + 3 * first,
          3 * dotsPerCell,
          count,
          energy,
        );
        if (isLit) coating.strike(sweep);
        if (this.keepsAfterimage) coating.afterimage.replace(sweep);
      }
    }
  }
}

function halvingsToFit(size: number, most: number): number {
  return Math.max(0, Math.ceil(Math.log2(size / most)));
}
