/** Runs a session against the host's clock. It never waits for the page: pictures are dropped instead. */

import { transfer } from "comlink";
import { formatDiagnostic, InputError } from "../../src/input/diagnostics.ts";
import type { RunLimit } from "../../src/machine/run-limit.ts";
import { exposureRule, finestNs, speedAt } from "./pace.ts";
import type { Knobs, Pace, ReportListener, Settings, StepUnit } from "./protocol.ts";
import { Session } from "./session.ts";

const TURN_MS = 16;
/** Time lost beyond this, to a slow host or a sleeping tab, is not made up. */
const LONGEST_TURN_MS = 100;
/** A long step is taken in pieces, between which messages get through. */
const STEP_PIECE_NS = 50e6;
const LONGEST_EXPOSURE_NS = 400e6;

const STEPS: Record<StepUnit, RunLimit> = {
  dot: { dots: 1 },
  line: { lines: 1 },
  field: { fields: 1 },
  frame: { frames: 1 },
  microsecond: { timeNs: 1000 },
  // With nothing left to draw, the end of the frame will do.
  stroke: { strokes: 1, frames: 2 },
};

export class Emulator {
  private session: Session | undefined;
  private listener: ReportListener | undefined;
  private pace: Pace = { position: 1, allowFlicker: false };
  private timer: ReturnType<typeof setTimeout> | undefined;
  private lastTurnMs = 0;
  /** Emulated time that is due and has not been run. */
  private owedNs = 0;
  private keptUp = 1;
  private reportsUnshown = 0;

  connect(listener: ReportListener): void {
    this.listener = listener;
  }

  /** Returns what is wrong with bad input, which leaves the present machine as it is. */
  load(settings: Settings, warmUp: boolean): string | undefined {
    try {
      this.session = new Session(settings);
    } catch (error) {
      if (error instanceof InputError) return formatDiagnostic(error);
      throw error;
    }
    if (warmUp) this.session.warmUp();
    this.report(this.session);
    return undefined;
  }

  setPace(pace: Pace): void {
    this.pace = pace;
    this.owedNs = 0;
    this.keptUp = 1;
  }

  play(): void {
    clearTimeout(this.timer);
    this.lastTurnMs = performance.now();
    this.timer = setTimeout(() => this.turn(), 0);
  }

  pause(): void {
    clearTimeout(this.timer);
    this.keptUp = 1;
    if (this.session) this.report(this.session);
  }

  /** On to the start of the next dot, line, field or frame, exposed all the way. */
  async step(unit: StepUnit): Promise<void> {
    const { session } = this;
    if (!session) return;
    const limit = STEPS[unit];
    session.camera.openShutter();
    while (session.run({ timeNs: STEP_PIECE_NS, ...limit }).reason === "timeNs" && !limit.timeNs) {
      await new Promise((resolve) => setTimeout(resolve));
      if (session !== this.session) return;
    }
    session.enterDot();
    session.camera.develop();
    this.report(session);
  }

  type(text: string): void {
    this.session?.machine.schedule({ timeNs: this.session.machine.timeNs, type: text });
  }

  point(u: number, v: number, buttons: number): void {
    this.session?.point(u, v, buttons);
  }

  turnKnobs(knobs: Knobs): void {
    if (!this.session) return;
    this.session.turnKnobs(knobs);
    this.report(this.session);
  }

  private turn(): void {
    const { session } = this;
    if (!session) return;
    const startMs = performance.now();
    const elapsedMs = startMs - this.lastTurnMs;
    this.lastTurnMs = startMs;
    const speed = speedAt(this.pace.position, session.tempo);
    this.owedNs += Math.min(elapsedMs, LONGEST_TURN_MS) * 1e6 * speed;
    this.keptUp += (Math.min(1, LONGEST_TURN_MS / elapsedMs) - this.keptUp) * 0.2;

    const pageIsReady = this.reportsUnshown === 0;
    const beforeNs = session.machine.timeNs;
    const rule = exposureRule(this.pace, session.tempo);
    if (rule === "passing") this.runSlowly(session, pageIsReady);
    else this.runSteadily(session, rule, pageIsReady);

    const hasFaulted = session.machine.fault !== undefined;
    if (hasFaulted || (pageIsReady && session.machine.timeNs > beforeNs)) this.report(session);
    if (!hasFaulted) this.timer = setTimeout(() => this.turn(), startMs + TURN_MS - performance.now());
  }

  /** The shutter works between frames, wherever the machine has got to since. */
  private runSteadily(session: Session, unit: "frames" | "fields", wantsPicture: boolean): void {
    const { camera } = session;
    while (this.owedNs >= 1) {
      const { reason, elapsedNs } = session.run(
        { [unit]: 1, timeNs: Math.floor(this.owedNs) },
        Number.POSITIVE_INFINITY,
      );
      this.owedNs -= elapsedNs;
      if (reason === "fault") return;
      const unitNs = unit === "frames" ? session.tempo.frameNs : session.tempo.fieldNs;
      // A frame may be far longer than the last, or never end.
      if (reason !== unit && camera.openNs < Math.max(4 * unitNs, LONGEST_EXPOSURE_NS)) continue;
      const isLastThisTurn = this.owedNs < unitNs;
      if (wantsPicture && isLastThisTurn && camera.openNs > 0.99 * unitNs) camera.develop();
      else camera.openShutter();
    }
  }

  /** The exposure is just the time that passes, in whole dots where there are dots. */
  private runSlowly(session: Session, wantsPicture: boolean): void {
    const { machine, camera, tempo } = session;
    const quantumNs = machine.raster ? finestNs(tempo) : finestNs(tempo) / 10;
    const quanta = Math.floor(this.owedNs / quantumNs);
    if (quanta === 0) return;
    const dueNs = quanta * quantumNs;
    this.owedNs -= dueNs;
    if (wantsPicture) camera.openShutter();
    session.run(machine.raster ? { dots: quanta } : { timeNs: dueNs }, dueNs);
    session.enterDot();
    if (wantsPicture) camera.develop();
  }

  private async report(session: Session): Promise<void> {
    const report = session.report(this.keptUp);
    const images = [report.picture?.light, report.frameBuffer];
    const buffers = images.flatMap((image) => (image ? [image.data.buffer] : []));
    this.reportsUnshown++;
    const spare = await this.listener?.(transfer(report, buffers));
    this.reportsUnshown--;
    session.camera.spare ??= spare;
  }
}
