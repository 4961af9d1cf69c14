/**
 * A random-scan tube: plain, with beam-penetration layers, or with a storage mesh.
 *
 * In:  strokes (VectorInput)
 * Out: the light given off between `openShutter` and `closeShutter`
 *
 * A cell gets energy for as long as the spot is over it. So lines are smooth, crossings and the points
 * where the beam rests are brighter, and a picture that is redrawn less often is dimmer.
 *
 * Like the raster tube it is owed time: strokes wait until someone looks, or too many have gathered.
 */
import { Workspace } from "../kernels/workspace.ts";
import { AFTERIMAGE_NS } from "../phosphor/afterimage.ts";
import { Coating, type Slice } from "../phosphor/coating.ts";
import { layerColours, type Rgb } from "../phosphor/colour.ts";
import { fitDecay, memoryOf, peakLight } from "../phosphor/decay.ts";
import type { Phosphor } from "../phosphor/phosphors.ts";
import type { TubeProfile } from "../profiles/schema.ts";
import type { Beam, Exposure, Refresh, Screen } from "../screen.ts";
import type { Stroke, VectorInput } from "../signals.ts";
import { beamStrength, deflectionGain, defocus } from "./gun.ts";
import { StorageMesh } from "./storage-mesh.ts";
import { COLUMNS, follow, isOnAt, placeOf, ROWS, type Target, UNITS_PER_CELL } from "./stroke-path.ts";

const SHARP_SIGMA = 0.62;
const DEFOCUSED_SIGMA = 1.7;
const NORMAL_REFRESH_NS = 1e9 / 60;
/** About how long a stroke takes. */
const STROKE_NS = 50_000;
const HEADROOM = 3;
const MOST_WAITING = 8192;
/** What the light meter takes as white, against the middle of a line: a stored one shows below white, a refreshed one above. */
const METERING = { stored: 1.5, refreshed: 0.65 };

/** The light of the writing spot's one pass, as so many nanoseconds of a stored line's. */
const WRITING_FLASH_NS = 60e6;
const WRITE_THROUGH_CURRENT = 0.2;
/** A stored line takes several times the dose that would just write it. */
const WRITING_MARGIN = 2.2;
/** An electron's range in a solid goes as about this power of its energy. */
const RANGE_EXPONENT = 1.75;

export class VectorTube implements VectorInput, Screen, Target {
  /** A storage tube holds its own picture, and has none. */
  keepsAfterimage: boolean | undefined;
  private readonly coatings: Coating[];
  private readonly colours: Rgb[];
  private readonly mesh: StorageMesh | undefined;
  /** How long the spot is over the middle cell of a sharp line at the normal drawing speed. */
  private readonly lineNs: number;

  /** What is still to be taken in, in order. A number is the time of an erase. */
  private waiting: (Stroke | number)[] = [];
  private last: Stroke | undefined;
  private agedToNs = 0;
  private openedNs = 0;
  private lastChangeNs = 0;

  // Of the stroke being followed.
  private currents: number[] = [];
  private dosePerNs = 0;
  private grey = 1;
  private hitAgoNs = 0;
  private stepNs = 0;
  /** What the stroke's energy counts as in the afterimage, which fades too slowly for its ends to differ. */
  private afterimageUnit = 0;

  constructor(
    private profile: TubeProfile,
    private readonly phosphor: Phosphor,
    unitsPerUs: number,
  ) {
    const meshBytes = profile.storage ? StorageMesh.BYTES_PER_CELL : 0;
    const workspace = new Workspace(
      COLUMNS * ROWS * (phosphor.layers.length * Coating.BYTES_PER_CELL + meshBytes),
    );
    this.coatings = phosphor.layers.map((layer) => new Coating(fitDecay(layer), COLUMNS, ROWS, workspace));
    this.colours = layerColours(phosphor);
    this.mesh = profile.storage && new StorageMesh(profile.storage, workspace);
    this.keepsAfterimage = this.mesh ? undefined : true;
    this.lineNs = (1000 * UNITS_PER_CELL) / unitsPerUs / (SHARP_SIGMA * Math.sqrt(2 * Math.PI));
  }

  get memoryNs(): number {
    return this.mesh ? Number.POSITIVE_INFINITY : memoryOf(this.coatings);
  }

  stroke(stroke: Stroke): void {
    // The generator is at most a few strokes ahead of the present, so the middle of the queue is past.
    const middle = this.waiting.length >= MOST_WAITING && this.waiting[MOST_WAITING / 2];
    if (middle) this.catchUp(typeof middle === "number" ? middle : middle.startNs);
    this.waiting.push(stroke);
  }

  erase(timeNs: number): void {
    this.waiting.push(timeNs);
  }

  wake(timeNs: number): void {
    this.catchUp(timeNs);
    this.mesh?.wake(timeNs);
    this.lastChangeNs = timeNs;
  }

  adjust(timeNs: number, profile: TubeProfile): void {
    this.catchUp(timeNs);
    this.profile = profile;
  }

  isStill(sinceNs: number, timeNs: number): boolean {
    if (!this.mesh || this.waiting.length > 0 || this.lastChangeNs + memoryOf(this.coatings) > sinceNs)
      return false;
    return !this.mesh.changesBetween(sinceNs, timeNs);
  }

  storedAtNs(timeNs: number): number {
    if (!this.mesh) return Number.POSITIVE_INFINITY;
    this.catchUp(timeNs);
    const isToChange = this.waiting.some(
      (item) => typeof item === "number" || (item.kind !== "move" && !item.writeThrough),
    );
    return isToChange ? timeNs : this.mesh.changedNs;
  }

  takeOver(other: Screen, timeNs: number): void {
    if (!(other instanceof VectorTube && other.mesh)) return;
    this.mesh?.copy(other.mesh, timeNs);
    this.agedToNs = this.lastChangeNs = timeNs;
    if (other.last && other.last.startNs < timeNs) this.last = other.last;
  }

  openShutter(timeNs: number): void {
    if (this.isStill(this.agedToNs, timeNs)) this.agedToNs = timeNs;
    this.catchUp(timeNs);
    for (const coating of this.coatings) coating.light.fill(0);
    this.openedNs = timeNs;
  }

  closeShutter(timeNs: number): Exposure {
    this.catchUp(timeNs);
    const durationNs = timeNs - this.openedNs;
    const refresh = this.mesh ? undefined : this.refreshOver(durationNs);
    return {
      ...{ durationNs, columns: COLUMNS, rows: ROWS },
      layers: this.coatings.map(({ light }, i) => ({ light, colour: this.colours[i] })),
      fullWhite: refresh ? METERING.refreshed * refresh.peakLight : METERING.stored * durationNs,
      face: { surface: "smooth", aspect: 4 / 3, size: 1, defocusRows: 0, headroom: HEADROOM },
      beam: { ...this.beam(timeNs), sweepNs: STROKE_NS },
      refresh,
    };
  }

  beam(timeNs: number): Beam {
    const begun = this.waiting.findLast((item) => typeof item !== "number" && item.startNs <= timeNs);
    const stroke = typeof begun === "object" ? begun : this.last;
    if (!stroke) return { u: 0, v: 1, currents: [0] };
    const part = Math.min(1, (timeNs - stroke.startNs) / stroke.rampNs || 0);
    const [column, row] = placeOf(stroke, part, deflectionGain(this.profile));
    const isLit = stroke.kind !== "move" && timeNs < endOf(stroke) && isOnAt(stroke, part);
    return {
      u: column / COLUMNS,
      v: row / ROWS,
      currents: this.currentsOf(stroke).map((current) => (isLit ? current : 0)),
    };
  }

  aim(timeNs: number, stepNs: number): void {
    this.hitAgoNs = this.agedToNs - timeNs;
    this.stepNs = stepNs;
    this.afterimageUnit = this.coatings[0].afterimage.unitAt(this.hitAgoNs);
    for (const [layer, coating] of this.coatings.entries())
      coating.aim(this.currents[layer], this.hitAgoNs, stepNs);
  }

  stepBack(): void {
    this.hitAgoNs += this.stepNs;
    for (let layer = 0; layer < this.coatings.length; layer++) this.coatings[layer].stepBack();
  }

  hit(slice: Slice): void {
    const { coatings, mesh } = this;
    for (let layer = 0; layer < coatings.length; layer++) {
      coatings[layer].hit(slice);
      if (this.keepsAfterimage)
        coatings[layer].afterimage.add(slice, this.currents[layer] * this.afterimageUnit);
    }
    if (!mesh || this.dosePerNs === 0) return;
    for (let i = 0; i < slice.count; i++) {
      const cell = slice.row * COLUMNS + slice.column + i * (slice.runsDown ? COLUMNS : 1);
      const floodedNs = mesh.write(cell, this.dosePerNs * slice.durationsNs[i], this.grey) * this.hitAgoNs;
      for (const { light } of coatings) light[cell] += floodedNs;
    }
  }

  private refreshOver(durationNs: number): Refresh {
    const { coatings } = this;
    const passesHeld = -1 / Math.expm1(-NORMAL_REFRESH_NS / AFTERIMAGE_NS);
    return {
      periodNs: NORMAL_REFRESH_NS,
      peakLight: Math.max(...coatings.map(({ law }) => peakLight(law, NORMAL_REFRESH_NS, durationNs))),
      afterimage: () => ({
        layers: coatings.map(({ afterimage }) => afterimage.cells),
        white: METERING.refreshed * passesHeld * coatings[0].afterimage.unit,
      }),
    };
  }

  /** A slow beam stops in the first layer; a faster one spends more of itself in the second. */
  private currentsOf({ intensity, voltageStep, writeThrough }: Stroke): number[] {
    const { profile, phosphor } = this;
    const strength =
      beamStrength(profile, intensity) * (writeThrough && this.mesh ? WRITE_THROUGH_CURRENT : 1);
    if (!profile.penetration || !phosphor.stacked) return phosphor.layers.map(() => strength);
    const ranges = profile.penetration.kV.map((kV) => kV ** RANGE_EXPONENT);
    const range = ranges[voltageStep] * profile.gun.anode ** RANGE_EXPONENT;
    const [shortest, longest] = [Math.min(...ranges), Math.max(...ranges)];
    const deep = Math.max(0, Math.min(1, (range - shortest) / (longest - shortest)));
    return [strength * (1 - deep), strength * deep];
  }

  private catchUp(timeNs: number): void {
    // An erase, or the first stroke to end a dimmed spell, changes the flood, so the time is split there.
    for (;;) {
      const eraseAt = this.waiting.findIndex((item) => typeof item === "number" && item <= timeNs);
      const [first] = this.waiting;
      if (
        this.mesh &&
        typeof first === "object" &&
        first.startNs < timeNs &&
        first.startNs > this.mesh.dimsNs
      ) {
        this.takeIn(first.startNs);
        this.mesh.wake(first.startNs);
      } else if (eraseAt >= 0) {
        const [eraseNs] = this.waiting.splice(eraseAt, 1) as number[];
        this.takeIn(eraseNs);
        this.mesh?.erase(eraseNs);
        this.lastChangeNs = eraseNs;
      } else break;
    }
    this.takeIn(timeNs);
  }

  /** Ages the glass to `timeNs`, and takes in the strokes up to then, among which there is no erase. */
  private takeIn(timeNs: number): void {
    const fromNs = this.agedToNs;
    if (timeNs <= fromNs) return;
    const due = this.waiting.filter(
      (item): item is Stroke => typeof item !== "number" && item.startNs < timeNs,
    );
    this.last = due.at(-1) ?? this.last;
    if (this.last && due.length > 0) {
      this.lastChangeNs = Math.min(timeNs, endOf(this.last));
      this.mesh?.wake(this.lastChangeNs);
    }
    for (const coating of this.coatings) {
      coating.age(timeNs - fromNs);
      this.mesh?.flood(coating.light, fromNs, timeNs);
    }
    this.agedToNs = timeNs;
    for (const stroke of due) if (stroke.kind !== "move") this.write(stroke, fromNs, timeNs);
    this.waiting = this.waiting.filter((item) => typeof item === "number" || endOf(item) > timeNs);
  }

  private write(stroke: Stroke, fromNs: number, toNs: number): void {
    const { profile, mesh, lineNs } = this;
    const energyPerNs = (mesh ? WRITING_FLASH_NS : 1) / lineNs;
    this.currents = this.currentsOf(stroke).map((current) => current * energyPerNs);
    const [strength, fullStrength] = [beamStrength(profile, stroke.intensity), beamStrength(profile, 1)];
    const writes = !stroke.writeThrough && strength > 0;
    if (writes) mesh?.noteChange(endOf(stroke));
    this.dosePerNs = writes ? (WRITING_MARGIN * fullStrength) / lineNs : 0;
    this.grey = writes ? strength / fullStrength : 0;
    const sigma = Math.hypot(stroke.defocused ? DEFOCUSED_SIGMA : SHARP_SIGMA, defocus(profile) * COLUMNS);
    follow(stroke, fromNs, toNs, { sigma, gain: deflectionGain(profile) }, this);
  }
}

function endOf({ startNs, rampNs, dwellNs }: Stroke): number {
  return startNs + rampNs + dwellNs;
}
