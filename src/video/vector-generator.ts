/**
 * The vector generator: it ramps the deflection signals from where the beam is to where it is told.
 *
 * Registers: the next end point, intensity, line style, beam, anode voltage; go, erase, and pass.
 * Out:       strokes, to a tube and a light pen
 *
 * A lit stroke runs at a constant speed and rests briefly at its end. A dark move takes a settling time
 * that grows with its length. One command is carried out at a time, and whoever gives the next waits.
 * It is analogue, so it has no ticks: each command's times are known as soon as it is given.
 */
import type { Profile, VectorGeneratorProfile } from "../../devices/profiles/schema.ts";
import { DASH_UNITS, type Stroke, VECTOR_GRID, type VectorInput } from "../../devices/signals.ts";

const KINDS = ["move", "vector", "point", "text"] as const;
const SOLID = "#";
const DASHES = [SOLID, "#....", "###....#", "###..#..#", "###########....#"];
const Beam = { defocused: 1, writeThrough: 2 } as const;
const ADDRESS_MASK = 4095;
const TOP_VOLTAGE_STEP = 3;

/** What has been done. Each thing counts when it ends. */
export class StrokeTally {
  strokes = 0;
  erases = 0;
  drawNs = 0;
  moveNs = 0;
  switches = 0;
  switchNs = 0;
}

type Work = { readonly endNs: number; readonly durationNs: number } & (
  | { readonly kind: "stroke"; readonly stroke: Stroke; readonly address: number }
  | { readonly kind: "switch" | "erase" }
);

export class VectorGenerator {
  x = 0;
  y = 0;
  intensity = 255;
  style = 0;
  beam = 0;
  voltageStep = 0;

  tube: VectorInput | undefined;
  probe: Pick<VectorInput, "stroke"> | undefined;
  tally = new StrokeTally();
  /** Lit strokes since power-on. */
  strokes = 0;
  /** The same, with those that have not ended yet. */
  strokesCommanded = 0;
  busyUntilNs = 0;

  private beamX = 0;
  private beamY = 0;
  private appliedVoltageStep = 0;
  /** How far along its pattern a run of dashed strokes has got. */
  private dashedUnits = 0;
  private readonly unfinished: Work[] = [];
  private readonly speeds: VectorGeneratorProfile;

  constructor(
    private readonly profile: Profile & { readonly vectorGenerator: VectorGeneratorProfile },
    private readonly onLitStroke: (stroke: Stroke, address: number) => void,
  ) {
    this.speeds = profile.vectorGenerator;
  }

  /** When the next lit stroke will end, of those commanded. */
  get nextStrokeEndNs(): number {
    return (
      this.unfinished.find((work) => work.kind === "stroke" && work.stroke.kind !== "move")?.endNs ??
      Number.POSITIVE_INFINITY
    );
  }

  /** What it is doing at the time that it has been run to. */
  workAt(timeNs: number): Work | undefined {
    const [work] = this.unfinished;
    return work && work.endNs - work.durationNs <= timeNs ? work : undefined;
  }

  activity(timeNs: number): Stroke["kind"] | "switch" | "erase" | "idle" {
    const work = this.workAt(timeNs);
    if (!work) return "idle";
    return work.kind === "stroke" ? work.stroke.kind : work.kind;
  }

  /** `address` is that of the display-file instruction, which is only passed on. */
  go(timeNs: number, command: number, address: number): Stroke {
    const kind = KINDS[command & 3];
    if (kind !== "move") {
      this.strokesCommanded++;
      this.switchVoltage(timeNs);
    }
    const [x1, y1] = [this.x & ADDRESS_MASK, this.y & ADDRESS_MASK];
    const [x0, y0] = kind === "point" ? [x1, y1] : [this.beamX, this.beamY];
    const length = Math.hypot(x1 - x0, y1 - y0);
    const { unitsPerUs, settleUs, fullSettleUs, pointUs, endDwellUs } = this.speeds;
    const settlingUs = settleUs + (fullSettleUs - settleUs) * Math.min(1, length / VECTOR_GRID.width);
    const stroke: Stroke = {
      kind,
      startNs: Math.max(timeNs, this.busyUntilNs),
      rampNs: Math.round(1000 * (kind === "move" ? settlingUs : length / unitsPerUs)),
      dwellNs: Math.round(
        1000 * (kind === "move" ? 0 : length === 0 && kind !== "text" ? pointUs : endDwellUs),
      ),
      x0,
      y0,
      x1,
      y1,
      intensity: kind === "move" ? 0 : (this.intensity & 255) / 255,
      dashes: this.dashesFor(kind, length),
      voltageStep: this.appliedVoltageStep,
      defocused: this.beam === Beam.defocused,
      writeThrough: this.beam === Beam.writeThrough,
    };
    this.beamX = x1;
    this.beamY = y1;
    const durationNs = stroke.rampNs + stroke.dwellNs;
    this.unfinished.push({
      kind: "stroke",
      stroke,
      address,
      durationNs,
      endNs: this.occupy(timeNs, durationNs),
    });
    this.tube?.stroke(stroke);
    this.probe?.stroke(stroke);
    return stroke;
  }

  /** Returns when it will begin. */
  erase(timeNs: number): number {
    const durationNs = Math.round(1e6 * (this.profile.tube?.storage?.eraseMs ?? 0));
    const endNs = this.occupy(timeNs, durationNs);
    this.unfinished.push({ kind: "erase", durationNs, endNs });
    this.tube?.erase(endNs - durationNs);
    return endNs - durationNs;
  }

  runTo(timeNs: number): void {
    const { unfinished, tally } = this;
    for (let work = unfinished[0]; work && work.endNs <= timeNs; work = unfinished[0]) {
      unfinished.shift();
      if (work.kind === "erase") {
        tally.erases++;
      } else if (work.kind !== "stroke") {
        tally.switches++;
        tally.switchNs += work.durationNs;
      } else if (work.stroke.kind === "move") {
        tally.moveNs += work.durationNs;
      } else {
        this.strokes++;
        tally.strokes++;
        tally.drawNs += work.durationNs;
        this.onLitStroke(work.stroke, work.address);
      }
    }
  }

  /** Returns when the work will end. Even work of no length ends after the tick that asks for it. */
  private occupy(timeNs: number, durationNs: number): number {
    this.busyUntilNs = Math.max(timeNs, this.busyUntilNs) + Math.max(1, durationNs);
    return this.busyUntilNs;
  }

  /** The anode takes time to swing, in proportion to how far. */
  private switchVoltage(timeNs: number): void {
    const { penetration } = this.profile.tube ?? {};
    const step = this.voltageStep & TOP_VOLTAGE_STEP;
    if (!penetration || step === this.appliedVoltageStep) return;
    const { kV, riseUs, fallUs } = penetration;
    const swing = (kV[step] - kV[this.appliedVoltageStep]) / (kV[TOP_VOLTAGE_STEP] - kV[0]);
    const durationNs = Math.round(1000 * (swing > 0 ? swing * riseUs : -swing * fallUs));
    this.unfinished.push({ kind: "switch", durationNs, endNs: this.occupy(timeNs, durationNs) });
    this.appliedVoltageStep = step;
  }

  /** The pattern carries on through joined strokes, so that the chords of a curve are dashed too. */
  private dashesFor(kind: Stroke["kind"], length: number): string {
    const pattern = kind === "vector" ? (DASHES[this.style] ?? SOLID) : SOLID;
    const phase = Math.round(this.dashedUnits / DASH_UNITS) % pattern.length;
    this.dashedUnits = pattern === SOLID ? 0 : this.dashedUnits + length;
    return phase === 0 ? pattern : pattern.slice(phase) + pattern.slice(0, phase);
  }
}
