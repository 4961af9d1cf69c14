/** All that the page is told of a session, without asking. */
import { activityOf } from "../../src/debug/processor-state.ts";
import type { Processor } from "../../src/processor/processor.ts";
import { toRasterFormat } from "../../src/video/timing.ts";
import { FlashGuard } from "./flash-guard.ts";
import type { RasterReadout, Readout, Report } from "./protocol.ts";
import type { Session } from "./session.ts";

export class Reporter {
  private readonly guard = new FlashGuard();
  private frameBufferSent = "";

  constructor(readonly session: Session) {}

  report(keptUp: number, guardsAgainstFlashes: boolean): Report {
    const { camera, strokes, console } = this.session;
    return {
      picture: camera.takePicture(
        (picture) => !guardsAgainstFlashes || this.guard.allows(picture, performance.now()),
      ),
      frameBuffer: this.changedFrameBuffer(),
      strokes: strokes.takeIfNew(),
      consoleText: console.text,
      readout: this.readout(keptUp),
    };
  }

  private readout(keptUp: number): Readout {
    const { machine, tempo, records, warnings, camera, stoppedWhy } = this.session;
    const { setup, fault, timeNs, board } = machine;
    const generator = machine.vector?.generator;
    const describe = (processor: Processor) => ({ pc: processor.core.pc, activity: activityOf(processor) });
    return {
      ...{ tempo, timeNs, keptUp, warnings, fault, stoppedWhy },
      profile: setup.profile,
      modeName: setup.mode.name,
      size: { ...board.display.size },
      phosphor: setup.phosphor?.name,
      frame: machine.frames,
      lastFrame: records.at(-1),
      cpu: describe(board.cpu),
      displayProcessor: board.displayProcessor && describe(board.displayProcessor),
      displayAddress: board.displayControl.hasWork ? board.displayControl.address : undefined,
      raster: this.rasterReadout(),
      vector: generator && { activity: generator.activity(timeNs), strokes: generator.tally.strokes },
      beam: machine.screen?.beam?.(timeNs),
      exposureNs: camera.exposureNs,
      awaitsKey: board.terminal.awaitsKey,
    };
  }

  private rasterReadout(): RasterReadout | undefined {
    const { raster } = this.session.machine;
    if (!raster) return undefined;
    const { video, frameBuffer } = raster;
    const { x, y, field, hBlank, vBlank, hSync, vSync, timing } = video.counters;
    const rowAddress = video.pageAddress + y * frameBuffer.stride;
    const pixel =
      hBlank || vBlank
        ? undefined
        : {
            value: frameBuffer.read(rowAddress, x),
            colour: frameBuffer.colourAt(rowAddress, x, video.palette),
          };
    return { x, y, field, hBlank, vBlank, hSync, vSync, timing, pixel, format: toRasterFormat(timing) };
  }

  /** Only an exposure shorter than a frame leaves room for the faint copy. */
  private changedFrameBuffer() {
    const { raster, frames } = this.session.machine;
    const version = `${frames} ${raster?.frameBuffer.writes}`;
    if (!raster || this.session.camera.exposureNs > 0.99 * raster.frameNs || version === this.frameBufferSent)
      return undefined;
    this.frameBufferSent = version;
    return raster.visiblePage();
  }
}
