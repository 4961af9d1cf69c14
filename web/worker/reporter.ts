/** All that the page is told of a session, without asking. */
import { activityOf } from "../../src/debug/glance.ts";
import { displayKindOf } from "../../src/displays/kinds.ts";
import type { Processor } from "../../src/processor/processor.ts";
import { fetchedCells, listingAround } from "./feed.ts";
import { FlashGuard } from "./flash-guard.ts";
import { spansWhole } from "./pace.ts";
import type { Readout, Report } from "./protocol.ts";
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

  /** Only what has changed is sent, so after a report has been lost, everything must count as changed. */
  forgetSent(): void {
    this.frameBufferSent = "";
    this.session.camera.forgetLast();
    this.session.strokes.offerAgain();
  }

  private readout(keptUp: number): Readout {
    const { hardware, tempo, records, warnings, camera, stoppedWhy, lastStop } = this.session;
    const { setup, timeNs, board } = hardware;
    // The page stops at a fault, so it is not told until all that was drawn before it is on the glass.
    const fault = hardware.isStopped ? hardware.fault : undefined;
    const describe = (processor: Processor) => ({ pc: processor.core.pc, activity: activityOf(processor) });
    return {
      ...{ tempo, timeNs, keptUp, warnings, fault, stoppedWhy },
      profile: setup.profile,
      modeName: setup.mode.name,
      size: { ...board.display.size },
      phosphor: setup.phosphor?.name,
      frame: hardware.frames,
      lastFrame: records.at(-1),
      cpu: describe(board.cpu),
      displayProcessor: board.displayProcessor && describe(board.displayProcessor),
      displayAddress: board.displayControl.hasWork ? board.displayControl.address : undefined,
      traits: displayKindOf(setup.profile).traits,
      display: board.inspector.readout(timeNs),
      beam: hardware.screen?.beam?.(timeNs),
      ...(!spansWhole(camera.exposureNs, tempo.fieldNs) && this.feed()),
      exposureNs: camera.exposureNs,
      awaitsKey: board.terminal.awaitsKey,
      stoppedAt: lastStop?.timeNs === timeNs ? lastStop : undefined,
      pointerIsRead: this.session.input.wantsMoves,
      dialect: hardware.program.dialect,
      savedFiles: Array.from(board.disk.volume.written, ([path, { length }]) => ({ path, bytes: length })),
    };
  }

  private feed(): Pick<Readout, "cells" | "listing"> {
    const { hardware } = this.session;
    const { inspector } = hardware.board;
    const drawing = inspector.drawing?.(hardware.timeNs);
    return {
      cells: inspector.page && !hardware.setup.source ? fetchedCells(inspector.page) : undefined,
      listing: drawing && listingAround(hardware, drawing.address, drawing.recent),
    };
  }

  /** Only an exposure shorter than a frame leaves room for the faint copy. */
  private changedFrameBuffer() {
    const { hardware, camera, tempo } = this.session;
    const { page, marks } = hardware.board.inspector;
    const version = `${hardware.frames} ${marks}`;
    if (!page || spansWhole(camera.exposureNs, tempo.frameNs) || version === this.frameBufferSent)
      return undefined;
    this.frameBufferSent = version;
    return page.imageOnGlass?.() ?? page.image();
  }
}
