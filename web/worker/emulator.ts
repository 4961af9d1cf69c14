/** Runs a session against the host's clock. It never waits for the page: pictures are dropped instead. */
import { transfer } from "comlink";
import { formatDiagnostic, InputError } from "../../src/input/diagnostics.ts";
import { exposesWholeFrames, speedAt } from "./pace.ts";
import type { LoadOutcome, Pace, ReportListener, Settings, StepUnit } from "./protocol.ts";
import { Session } from "./session.ts";

const TURN_MS = 16;
/** Time lost beyond this, to a slow host or a sleeping tab, is not made up. */
const LONGEST_TURN_MS = 100;
/** A long step is taken in pieces, between which messages get through. */
const STEP_PIECE_NS = 50e6;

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

  /** Bad input leaves the present machine as it is. */
  load(settings: Settings, warmUp: boolean): LoadOutcome {
    try {
      this.session = new Session(settings);
    } catch (error) {
      if (error instanceof InputError) return { loaded: false, error: formatDiagnostic(error) };
      throw error;
    }
    if (warmUp) this.session.warmUp();
    this.report(this.session);
    return {
      loaded: true,
      warnings: this.session.warnings.map((warning) => formatDiagnostic(warning, "warning")),
    };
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
    session.openShutter();
    while (session.run({ [`${unit}s`]: 1, timeNs: STEP_PIECE_NS }).reason === "timeNs") {
      await new Promise((resolve) => setTimeout(resolve));
      if (session !== this.session) return;
    }
    session.enterDot();
    session.develop();
    this.report(session);
  }

  type(text: string): void {
    this.session?.machine.type(text);
  }

  private turn(): void {
    const { session } = this;
    if (!session) return;
    const startMs = performance.now();
    const elapsedMs = startMs - this.lastTurnMs;
    this.lastTurnMs = startMs;
    const speed = speedAt(this.pace.position, session.format);
    this.owedNs += Math.min(elapsedMs, LONGEST_TURN_MS) * 1e6 * speed;
    this.keptUp += (Math.min(1, LONGEST_TURN_MS / elapsedMs) - this.keptUp) * 0.2;

    const pageIsReady = this.reportsUnshown === 0;
    const beforeNs = session.machine.timeNs;
    if (exposesWholeFrames(this.pace, session.format)) this.runSteadily(session, pageIsReady);
    else this.runSlowly(session, pageIsReady);

    const hasFaulted = session.machine.fault !== undefined;
    if (hasFaulted || (pageIsReady && session.machine.timeNs > beforeNs)) this.report(session);
    if (!hasFaulted) this.timer = setTimeout(() => this.turn(), startMs + TURN_MS - performance.now());
  }

  /** The shutter works between frames, wherever the machine has got to since. */
  private runSteadily(session: Session, wantsPicture: boolean): void {
    while (this.owedNs >= 1) {
      const { reason, elapsedNs } = session.run({ frames: 1, timeNs: Math.floor(this.owedNs) });
      this.owedNs -= elapsedNs;
      if (reason === "fault") return;
      // A program that keeps loading Y can keep a frame from ever ending.
      const isBetweenFrames = reason === "frames" || session.openNs > 4 * session.frameNs;
      if (!isBetweenFrames) continue;
      const isLastThisTurn = this.owedNs < session.frameNs;
      if (wantsPicture && isLastThisTurn && session.openNs > 0.99 * session.frameNs) session.develop();
      else session.openShutter();
    }
  }

  /** The exposure is just the time that passes, in whole dots. */
  private runSlowly(session: Session, wantsPicture: boolean): void {
    const { dotNs } = session.format;
    const dots = Math.floor(this.owedNs / dotNs);
    if (dots === 0) return;
    this.owedNs -= dots * dotNs;
    if (wantsPicture) session.openShutter();
    session.run({ dots });
    session.enterDot();
    if (wantsPicture) session.develop();
  }

  private async report(session: Session): Promise<void> {
    const report = session.report(this.keptUp);
    const images = [report.picture?.light, report.frameBuffer];
    const buffers = images.flatMap((image) => (image ? [image.data.buffer] : []));
    this.reportsUnshown++;
    const spare = await this.listener?.(transfer(report, buffers));
    this.reportsUnshown--;
    session.spare ??= spare;
  }
}
