/**
 * A multisync raster monitor: sweep circuits, one gun or three, and the phosphor.
 *
 * In:  sync pulses and runs of video (RasterInput); it knows nothing else of the machine
 * Out: the light given off between `openShutter` and `closeShutter`
 *
 * Each gun of a shadow-mask tube reaches only its own colour of dot. Without a mask, or with one colour
 * of phosphor behind it, every layer is struck alike, by the signal's luminance.
 *
 * The phosphor is owed time: sweeps are logged, and taken in when someone looks or the log is full.
 *
 * Not emulated: convergence error, focus, blooming of the picture with beam current.
 */
import { Coating } from "../phosphor/coating.ts";
import { LUMINANCE, layerColours, type Rgb } from "../phosphor/colour.ts";
import { fitDecay, peakLight } from "../phosphor/decay.ts";
import type { Phosphor } from "../phosphor/phosphors.ts";
import type { TubeProfile } from "../profiles/schema.ts";
import type { RasterFormat, RasterInput } from "../signals.ts";
import { type BeamPosition, columnAt, deflect, rowAt } from "./deflection.ts";
import type { Exposure } from "./exposure.ts";
import { Gun } from "./gun.ts";
import { SweepLog } from "./sweep-log.ts";

/** The finest detail that the tube resolves. In a larger mode, neighbouring dots share a cell. */
const MOST_COLUMNS = 1440;
const MOST_ROWS = 1200;

const OWN_SIGNAL: readonly Rgb[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

export interface Beam extends BeamPosition {
  /** The current that reaches each layer, 0 to 1. */
  readonly currents: readonly number[];
}

export class RasterTube implements RasterInput {
  private readonly guns: Gun[];
  private readonly colours: Rgb[];
  private readonly gunPerLayer: boolean;
  private coatings: Coating[];

  private format: RasterFormat | undefined;
  private dotShift = 0;
  private rowShift = 0;
  private hSyncNs = 0;
  private vSyncNs = 0;

  private log = new SweepLog(0, 0);
  private currents = new Float32Array(0);
  private readonly lastDot = new Uint8Array(3);
  private lastDotEndNs = Number.NEGATIVE_INFINITY;
  private agedToNs = 0;
  private openedNs = 0;

  constructor(
    private readonly profile: TubeProfile,
    phosphor: Phosphor,
  ) {
    this.gunPerLayer = profile.mask !== undefined && phosphor.triad === true;
    this.guns = phosphor.layers.map(
      (_, i) => new Gun(profile.gamma, this.gunPerLayer ? OWN_SIGNAL[i] : LUMINANCE),
    );
    this.colours = layerColours(phosphor);
    this.coatings = phosphor.layers.map((layer) => new Coating(fitDecay(layer), 1, 1));
  }

  tune(timeNs: number, format: RasterFormat): void {
    this.catchUp(timeNs);
    this.format = format;
    this.hSyncNs = timeNs - format.horizontalLeadNs;
    this.vSyncNs = timeNs - format.verticalLeadNs;
    this.dotShift = halvingsToFit(format.columns, MOST_COLUMNS);
    this.rowShift = halvingsToFit(format.rows, MOST_ROWS);
    const columns = ((format.columns - 1) >> this.dotShift) + 1;
    const rows = ((format.rows - 1) >> this.rowShift) + 1;
    this.coatings = this.coatings.map((coating) => coating.regridded(columns, rows));
    this.log = new SweepLog(rows, rows * format.columns);
    this.currents = new Float32Array(format.columns);
  }

  horizontalSync(timeNs: number): void {
    this.hSyncNs = timeNs;
  }

  verticalSync(timeNs: number): void {
    this.vSyncNs = timeNs;
  }

  video(timeNs: number, rgb: Uint8Array, offset: number, count: number): void {
    const { format, log } = this;
    if (!format) return;
    const follows = Math.abs(timeNs - this.lastDotEndNs) < format.dotNs / 2;
    this.lastDotEndNs = timeNs + count * format.dotNs;
    for (let i = 0; i < 3; i++) this.lastDot[i] = rgb[offset + 3 * (count - 1) + i];

    const row = Math.round(rowAt(format, this.hSyncNs - this.vSyncNs));
    const column = Math.round(columnAt(format, timeNs - this.hSyncNs));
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

  /** The light since the shutter opened. Its arrays are the tube's own, good until the machine runs on. */
  closeShutter(timeNs: number): Exposure {
    this.catchUp(timeNs);
    const format = this.tunedFormat();
    const durationNs = timeNs - this.openedNs;
    const { mask, widthMm } = this.profile;
    return {
      durationNs,
      format,
      columns: this.coatings[0].columns,
      rows: this.coatings[0].rows,
      layers: this.coatings.map(({ light }, i) => ({ light, colour: this.colours[i] })),
      fullWhite: Math.max(
        ...this.coatings.map(({ law }) => peakLight(law, format.fields * format.fieldNs, durationNs)),
      ),
      mask: mask && { pitch: mask.pitchMm / widthMm, gunPerLayer: this.gunPerLayer },
    };
  }

  /** Where the beam is at `timeNs`, which must be the present, and how strong. */
  beam(timeNs: number): Beam {
    const current = new Float32Array(1);
    const lit = timeNs < this.lastDotEndNs;
    return {
      ...deflect(this.tunedFormat(), timeNs - this.hSyncNs, timeNs - this.vSyncNs),
      currents: this.guns.map((gun) => (lit && gun.fire(this.lastDot, 0, 1, 1, current) ? current[0] : 0)),
    };
  }

  /** How long until no trace of a strike is left, to one part in a million. */
  get memoryNs(): number {
    return Math.log(1e6) * Math.max(...this.coatings.map(({ law }) => law.slow.tauNs));
  }

  private tunedFormat(): RasterFormat {
    if (!this.format) throw new Error("The tube has no signal.");
    return this.format;
  }

  private catchUp(timeNs: number): void {
    if (timeNs > this.agedToNs) {
      for (const coating of this.coatings) coating.age(timeNs - this.agedToNs);
      this.agedToNs = timeNs;
    }
    const { log, currents: energy, dotShift, rowShift } = this;
    const stepNs = this.format?.dotNs ?? 0;
    const cellShare = 2 ** -(dotShift + rowShift);
    for (let i = 0; i < log.length; i++) {
      const count = log.count[i];
      const agoNs = Math.max(0, this.agedToNs - (log.startNs[i] + (count - 1) * stepNs));
      const sweep = {
        row: log.row[i] >> rowShift,
        energy,
        count,
        firstDot: log.column[i],
        dotShift,
        stepNs,
        agoNs,
      };
      for (let layer = 0; layer < this.coatings.length; layer++) {
        if (this.guns[layer].fire(log.rgb, log.offset[i], count, cellShare, energy))
          this.coatings[layer].strike(sweep);
      }
    }
    log.clear();
  }
}

function halvingsToFit(size: number, most: number): number {
  return Math.max(0, Math.ceil(Math.log2(size / most)));
}
