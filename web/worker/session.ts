/** One machine with one program, and the camera pointed at its tube. */
import { develop, type Picture } from "../../devices/camera/develop.ts";
import type { RasterFormat } from "../../devices/signals.ts";
import type { RasterTube } from "../../devices/tube/raster-tube.ts";
import { type Diagnostic, formatDiagnostic, InputError } from "../../src/input/diagnostics.ts";
import { parseDuration } from "../../src/input/duration.ts";
import { Machine, type RunLimit } from "../../src/machine/machine.ts";
import { resolveSetup } from "../../src/machine/setup.ts";
import { loadProgram } from "../../src/program/load.ts";
import { findTimingFault, toRasterFormat, withInterlace } from "../../src/video/timing.ts";
import { ConsoleText } from "./console-text.ts";
import type { Report, Settings } from "./protocol.ts";

/** Shorter runs are taken one tick at a time. */
const ONE_TICK_NS = 100_000;
const WARM_UP_NS = 500e6;

export class Session {
  readonly machine: Machine;
  readonly warnings: Diagnostic[] = [];
  /** A light array that the page has finished with. */
  spare: Uint8Array | undefined;

  private readonly tube: RasterTube;
  private readonly console = new ConsoleText();
  private openedNs = 0;
  private exposureNs = 0;
  private picture: Picture | undefined;
  private fingerprint: number | undefined;
  private frameBufferSent = "";

  constructor(settings: Settings) {
    const onWarning = (warning: Diagnostic) => this.warnings.push(warning);
    const { name, contents, includes = [] } = settings.program;
    const program = loadProgram(name, contents, {
      onWarning,
      readLocalHeader: (header, from) =>
        includes.find((one) => one.name === header && one.from === from)?.file,
    });
    const onConsole = (byte: number) => this.console.add(byte);
    this.machine = new Machine(setupFor(settings, onWarning), program, { onConsole, onWarning });
    this.tube = this.machine.connectTube();
    this.develop();
  }

  get format(): RasterFormat {
    return toRasterFormat(this.machine.board.video.timing);
  }

  get frameNs(): number {
    const { fields, fieldNs } = this.format;
    return fields * fieldNs;
  }

  /** How long the shutter has been open. */
  get openNs(): number {
    return this.machine.timeNs - this.openedNs;
  }

  run(limit: RunLimit) {
    const expectedNs = limit.dots === undefined ? (limit.timeNs ?? 0) : limit.dots * this.format.dotNs;
    this.machine.oneTick = expectedNs < ONE_TICK_NS;
    return this.machine.run(limit);
  }

  /** From the very start of a dot to just inside it, where the pixel that X and Y name is lit. */
  enterDot(): void {
    this.run({ timeNs: 1 });
  }

  /** Lets the picture be drawn at full speed, and takes one frame of it. */
  warmUp(): void {
    const { machine } = this;
    const runFrame = () => this.run({ frames: 1, timeNs: WARM_UP_NS }).reason === "frames";
    while (runFrame() && !machine.pictureIsDone && machine.timeNs < WARM_UP_NS);
    this.enterDot();
    this.openShutter();
    runFrame();
    this.enterDot();
    this.develop();
  }

  openShutter(): void {
    this.openedNs = this.machine.timeNs;
    this.tube.openShutter(this.openedNs);
  }

  /** Makes the light since the shutter opened into the next picture, and starts a new exposure. */
  develop(): void {
    this.exposureNs = this.openNs;
    const picture = develop(this.tube.closeShutter(this.machine.timeNs), this.spare);
    // A still picture is not sent again, which spares the page from painting it.
    const fingerprint = fingerprintOf(picture.light.data);
    const isNew = fingerprint !== this.fingerprint;
    this.fingerprint = fingerprint;
    this.spare = (isNew ? this.picture : picture)?.light.data;
    if (isNew) this.picture = picture;
    this.openShutter();
  }

  /** Hands over the latest picture, if there is a new one. */
  report(keptUp: number): Report {
    const { machine, picture, exposureNs, format } = this;
    const { video, terminal } = machine.board;
    const { x, y, field, hBlank, vBlank, hSync, vSync } = video.counters;
    const { fault, timeNs } = machine;
    this.picture = undefined;
    return {
      picture,
      frameBuffer: this.changedFrameBuffer(),
      consoleText: this.console.text,
      readout: {
        ...{
          timeNs,
          frame: machine.frames,
          x,
          y,
          field,
          hBlank,
          vBlank,
          hSync,
          vSync,
          format,
          exposureNs,
          keptUp,
        },
        beam: this.tube.beam(timeNs),
        timing: video.timing,
        phosphor: machine.setup.phosphor.name,
        awaitsKey: terminal.awaitsKey,
        fault: fault && formatDiagnostic(fault),
      },
    };
  }

  /** Only an exposure shorter than a frame leaves room for the faint copy. */
  private changedFrameBuffer() {
    const { machine } = this;
    const version = `${machine.frames} ${machine.board.frameBuffer.writes}`;
    if (this.exposureNs > 0.99 * this.frameNs || version === this.frameBufferSent) return undefined;
    this.frameBufferSent = version;
    return machine.visiblePage();
  }
}

function setupFor({ interlaced, persistence, ...choices }: Settings, warn: (warning: Diagnostic) => void) {
  const persistenceNs = persistence ? parseDuration(persistence, "persistence") : undefined;
  const setup = resolveSetup({ ...choices, persistenceNs }, warn);
  const timing = withInterlace(setup.mode.timing, interlaced ?? setup.mode.timing.interlaced);
  const fault = findTimingFault(timing);
  if (fault) throw new InputError(`this mode cannot be switched: ${fault.reason}`, "interlace");
  return { ...setup, mode: { ...setup.mode, timing } };
}

/** FNV-1a over words, with a shift that carries the high bytes down. */
function fingerprintOf(bytes: Uint8Array): number {
  const words = new Int32Array(bytes.buffer);
  let hash = words.length;
  for (let i = 0; i < words.length; i++) hash = Math.imul(hash ^ (hash >>> 15) ^ words[i], 0x01000193);
  return hash;
}
