/** A dump's signal, wired to a tube or a panel. No processor has any part in it. */
import type { Screen } from "../../../../devices/screen.ts";
import type { RasterInput } from "../../../../devices/signals.ts";
import type { DisplayUnit } from "../../../scheduling/run-limit.ts";
import type { Setup } from "../../../setup/setup.ts";
import type { MeasuredSignal } from "../../../signal/measured-signal.ts";
import { type Playback, planPlayback } from "../../../signal/playback.ts";
import { MonitorSocket } from "../../../video/monitor-socket.ts";
import { fieldCount, frameRateHz } from "../../../video/timing.ts";
import type { Display, DisplayListener } from "../../display.ts";
import { makeMonitor, syncProblems } from "../monitor.ts";
import { DumpMeter } from "./dump-meter.ts";
import { DumpPlayer } from "./dump-player.ts";

export class DumpDisplay implements Display {
  readonly playback: Playback;
  readonly video: DumpPlayer;
  readonly unforeseenNs = Number.POSITIVE_INFINITY;
  readonly wipedNs = undefined;
  readonly alarms = {};
  readonly makeScreen = makeMonitor;
  private readonly meter = new DumpMeter();
  /** A panel shows nothing of a signal that it cannot lock to. */
  private readonly isRefused: boolean;

  constructor(
    { profile, mode }: Setup,
    readonly signal: MeasuredSignal,
    listener: DisplayListener,
  ) {
    this.playback = planPlayback(signal, mode);
    const { timing, format, shiftNs, notes, lostSyncs } = this.playback;
    const socket = new MonitorSocket(profile.tube?.sync, format, shiftNs);
    this.video = new DumpPlayer(signal, this.playback, socket, this.meter, () => {
      const sections = this.meter.takeFrame(timing);
      listener.onFrame(sections, sections.refreshHz * fieldCount(timing));
    });
    this.isRefused = profile.panel !== undefined && lostSyncs.length > 0;
    const effectOf = (axis: string) =>
      this.isRefused ? "the panel stays dark" : `the picture ${axis === "vertical" ? "rolls" : "tears"}`;
    const losses = lostSyncs.map((axis) => `${effectOf(axis)}: there is no ${axis} sync`);
    for (const message of [...notes, ...losses, ...syncProblems(profile, format)])
      listener.onWarning(message);
  }

  get size() {
    return { width: this.video.timing.hActive, height: this.video.timing.vActive };
  }

  /** A run goes on to the end of the dump, if it has one. */
  get isIdle(): boolean {
    return this.signal.loops === true;
  }

  get endNs(): number {
    return this.video.endNs;
  }

  get events() {
    return this.video.events;
  }

  get probe() {
    return this.video.probe;
  }

  get frameNs(): number {
    return 1e9 / frameRateHz(this.video.timing);
  }

  get checkpoints(): number {
    return this.video.events.lines;
  }

  get nextTickNs(): number {
    return this.video.dotStartNs(1);
  }

  count(unit: DisplayUnit): number | undefined {
    return unit === "strokes" ? undefined : this.video.events[unit];
  }

  wire() {
    return { interruptLines: () => 0 };
  }

  connect(screen: Screen | undefined): void {
    this.video.connect(screen as RasterInput | undefined, this.isRefused || this.playback.isOutOfRange);
  }

  removeProbe(): void {
    this.video.probe = undefined;
  }

  nextEventNs(toGo: (unit: DisplayUnit) => number): number {
    return this.video.dotStartNs(Math.min(this.video.dotsToNextEdge, toGo("dots")));
  }

  runTo(timeNs: number): void {
    this.video.stepTo(timeNs);
    if (this.video.dotStartNs(0) < timeNs) this.video.sendDot();
  }

  finishInstant(): void {
    this.video.sendDot();
  }

  startInstant(timeNs: number): void {
    this.video.stepTo(timeNs);
  }
}
