/** Runs a session against the host's clock. It never waits for the page: pictures are dropped instead. */
import { transfer } from "comlink";
import type { Response } from "../../devices/camera/response.ts";
import { type Diagnostic, InputError } from "../../src/input/diagnostics.ts";
import { singleFile } from "../../src/program/bundle.ts";
import { advanceSlowly, advanceSteadily } from "./advance.ts";
import { Builder } from "./builder.ts";
import type { Inspections } from "./inspect/index.ts";
import { exposureRule, paceAt, spansWhole, speedAt } from "./pace.ts";
import type { Breakpoints, Pace, Report, ReportListener, Spot, Step } from "./protocol.ts";
import { Reporter } from "./reporter.ts";
import { Session } from "./session.ts";
import type { Knobs, Settings } from "./settings.ts";
import { takeStep } from "./stepping.ts";

const TURN_MS = 16;
/** Time lost beyond this, to a slow host or a sleeping tab, is not made up. */
const LONGEST_TURN_MS = 100;
/** How far one turn moves the running mean of the speed kept up. */
const LATEST_TURN_WEIGHT = 0.2;
/** After so many lost reports in a row, a paused picture is left until the user does something. */
const MOST_RETRIES = 3;
const REAL_TIME: Pace = { position: 1, allowFlicker: false };
const BLANK = { program: singleFile("blank.df", "end"), machine: "shadow-mask" };

export class Emulator {
  /** The machine, and then the one that it is compared with. */
  private reporters: Reporter[] = [];
  private readonly builder = new Builder();
  private listener: ReportListener | undefined;
  private pace = REAL_TIME;
  private response: Response = "wide";
  private breakpoints: Breakpoints = { lines: [] };
  private showsWrites = false;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private lastTurnMs = 0;
  /** Emulated time that is due and has not been run. */
  private owedNs = 0;
  private keptUp = 1;
  private reportsUnshown = 0;
  private reportsLostInARow = 0;

  private get sessions(): Session[] {
    return this.reporters.map(({ session }) => session);
  }

  connect(listener: ReportListener): void {
    this.listener = listener;
  }

  /** For when the first picture is up: the next program then need not wait. */
  async fetchCompiler(): Promise<void> {
    await this.builder.fetchCompiler();
  }

  /** Returns what is wrong with bad input, which leaves the present machine as it is, unless `dropsPresent`. */
  async load(settings: Settings, warmUp: boolean, dropsPresent = false): Promise<Diagnostic | undefined> {
    try {
      const build = await this.builder.build(settings);
      const twin = settings.twin
        ? [{ ...settings, machine: settings.twin, phosphor: undefined, knobs: undefined }]
        : [];
      this.reporters = [settings, ...twin].map((one) => new Reporter(new Session(one, build, this.response)));
      const [session] = this.sessions;
      const { moment } = settings;
      if (moment) {
        session.hardware.schedule(...moment.inputs);
        session.goTo(moment.timeNs, moment.exposureNs);
        // Nobody here holds the keys that were down at that moment.
        session.input.branch();
      } else if (warmUp && this.breakpoints.lines.length === 0) {
        session.warmUp();
      }
      return undefined;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (dropsPresent || this.reporters.length === 0) await this.loadBlank();
      return { message: error.message, place: error.place };
    } finally {
      this.observe(this.breakpoints, this.showsWrites);
      this.settle();
    }
  }

  observe(breakpoints: Breakpoints, showsWrites: boolean): void {
    this.breakpoints = breakpoints;
    this.showsWrites = showsWrites;
    this.sessions[0]?.observe(breakpoints, showsWrites);
  }

  setPace(pace: Pace): void {
    this.pace = pace;
    // A part of a dot is kept, or a slow beam would stand still for as long as the slider moved.
    this.owedNs = Math.min(this.owedNs, this.sessions[0]?.tempo.grain.durationNs ?? 0);
    this.keptUp = 1;
  }

  setResponse(response: Response): void {
    if (response === this.response) return;
    this.response = response;
    for (const session of this.sessions) {
      const { camera, machine } = session;
      camera.response = response;
      // A machine that is playing takes its next picture soon enough.
      if (this.timer === undefined && camera.hasAfterimage) session.goTo(machine.timeNs, camera.exposureNs);
    }
    this.report(false);
  }

  play(): void {
    clearTimeout(this.timer);
    this.lastTurnMs = performance.now();
    this.owedNs = 0;
    for (const session of this.sessions) session.stoppedWhy = undefined;
    this.timer = setTimeout(() => this.turn(), 0);
  }

  pause(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.keptUp = 1;
    // The last pictures may have been dropped, and the spot must be left where the registers say.
    for (const { camera, tempo } of this.sessions)
      if (camera.openNs > 0 && exposureRule(this.pace, tempo) === "passing") camera.develop();
    this.report(false);
  }

  async step(step: Step): Promise<void> {
    const [session] = this.sessions;
    if (session) await takeStep(session, step, () => session === this.sessions[0]);
    this.settle();
  }

  goTo(timeNs: number): void {
    this.sessions[0]?.goTo(timeNs, this.sessions[0].tempo.frameNs);
    this.settle();
  }

  type(text: string): void {
    for (const session of this.sessions) session.input.type(text);
  }

  press(key: string, text: string | undefined): void {
    for (const session of this.sessions) session.input.press(key, text);
  }

  release(key: string): void {
    for (const session of this.sessions) session.input.release(key);
  }

  releaseKeys(): void {
    for (const session of this.sessions) session.input.releaseKeys();
  }

  point(point: (Spot & { buttons: number }) | null): void {
    for (const session of this.sessions) session.input.point(point);
  }

  /** When paused, it moves on two frames, to the same place in a picture that shows the change. */
  turnKnobs(knobs: Knobs): void {
    const [session] = this.sessions;
    if (!session) return;
    session.turnKnobs(knobs);
    if (this.timer === undefined) {
      const { frameNs } = session.tempo;
      session.goTo(session.machine.timeNs + Math.round(2 * frameNs), session.camera.exposureNs);
      this.settle();
    }
  }

  /** The instruments' code is fetched when the first of them opens. */
  async inspect(name: keyof Inspections, args: unknown[]): Promise<unknown> {
    const { INSPECTIONS } = await import("./inspect/index.ts");
    const [session] = this.sessions;
    const startMs = performance.now();
    try {
      return {
        value: await (INSPECTIONS[name] as (session: Session, ...args: unknown[]) => unknown)(
          session,
          ...args,
        ),
      };
    } catch (error) {
      if (error instanceof InputError) return { error: { message: error.message, place: error.place } };
      throw error;
    } finally {
      // A long look is not the machine falling behind.
      this.lastTurnMs += Math.max(0, performance.now() - startMs - LONGEST_TURN_MS / 2);
    }
  }

  /** A dark tube to stand behind the message, unless another program has been loaded meanwhile. */
  private async loadBlank(): Promise<void> {
    const { reporters } = this;
    const build = await this.builder.build(BLANK);
    if (this.reporters === reporters)
      this.reporters = [new Reporter(new Session(this.sessions[0]?.settings ?? BLANK, build, this.response))];
  }

  /** Brings the second machine to the first one's moment, and shows both. */
  private settle(): void {
    const [session, twin] = this.sessions;
    if (twin && twin.machine.timeNs !== session.machine.timeNs) {
      const isWholeFrame = spansWhole(session.camera.exposureNs, session.tempo.frameNs);
      twin.goTo(session.machine.timeNs, isWholeFrame ? twin.tempo.frameNs : session.camera.exposureNs);
    }
    // A fault ends a run wherever the shutter is, and no later picture would make up for that.
    for (const one of this.sessions)
      if (one.hardware.isStopped) one.goTo(one.machine.timeNs, one.tempo.frameNs);
    this.report(false);
  }

  private turn(): void {
    const [session, twin] = this.sessions;
    if (!session) return;
    const startMs = performance.now();
    const elapsedMs = Math.max(0, startMs - this.lastTurnMs);
    this.lastTurnMs = startMs;
    // In slow motion, the frames that follow a fault would keep its message back for hours.
    const pace = session.hardware.lastPicture.isAwaited
      ? REAL_TIME
      : paceAt(this.pace, session.machine.timeNs, session.tempo);
    this.owedNs += Math.min(elapsedMs, LONGEST_TURN_MS) * 1e6 * speedAt(pace.position, session.tempo);
    this.keptUp += (Math.min(1, LONGEST_TURN_MS / elapsedMs) - this.keptUp) * LATEST_TURN_WEIGHT;

    for (const { camera } of this.sessions) camera.keepAfterimage(pace.position < 1 || pace.allowFlicker);
    const pageIsReady = this.reportsUnshown === 0;
    const rule = exposureRule(pace, session.tempo);
    const advance = (one: Session, dueNs: number) =>
      rule === "passing"
        ? advanceSlowly(one, dueNs, pageIsReady)
        : advanceSteadily(one, dueNs, rule, pageIsReady);
    const doneNs = advance(session, this.owedNs);
    this.owedNs -= doneNs;
    if (session.hardware.isStopped || session.stoppedWhy) {
      this.timer = undefined;
      this.settle();
      return;
    }
    if (twin) {
      const behindNs = session.machine.timeNs - twin.machine.timeNs;
      if (behindNs > 0) advance(twin, behindNs);
    }
    if (pageIsReady && doneNs > 0) this.report(!this.pace.allowFlicker);
    this.timer = setTimeout(() => this.turn(), startMs + TURN_MS - performance.now());
  }

  /** A report that cannot be made, sent or shown must not hold up those after it. */
  private async report(guardsAgainstFlashes: boolean): Promise<void> {
    const { reporters } = this;
    if (reporters.length === 0) return;
    this.reportsUnshown++;
    try {
      await this.send(reporters, guardsAgainstFlashes);
      this.reportsLostInARow = 0;
    } catch (error) {
      this.makeUpForLoss(error);
    } finally {
      this.reportsUnshown--;
    }
  }

  private async send(reporters: readonly Reporter[], guardsAgainstFlashes: boolean): Promise<void> {
    const reports: Report[] = reporters.map((reporter) => reporter.report(this.keptUp, guardsAgainstFlashes));
    const images = reports.flatMap(({ picture, frameBuffer }) => [picture?.light, frameBuffer]);
    const spares = await this.listener?.(
      transfer(
        reports,
        images.flatMap((image) => (image ? [image.data.buffer] : [])),
      ),
    );
    reporters.forEach(({ session: { camera } }, i) => {
      camera.spare ??= spares?.[i];
    });
  }

  /** A machine that is playing takes its next picture anyway. One that is not has to take the last again. */
  private makeUpForLoss(error: unknown): void {
    if (this.reportsLostInARow++ === 0) console.error("A report did not reach the page.", error);
    for (const reporter of this.reporters) reporter.forgetSent();
    if (this.timer !== undefined || this.reportsLostInARow > MOST_RETRIES) return;
    for (const session of this.sessions) session.goTo(session.machine.timeNs, session.camera.exposureNs);
    this.report(false);
  }
}
