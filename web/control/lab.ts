/** The page's end of the worker: the run chart, and the latest of what the machine has reported. */
import { proxy, transfer, wrap } from "comlink";
import { type ActorRefFrom, createActor } from "xstate";
import type { Picture } from "../../devices/camera/develop.ts";
import type { RgbaImage } from "../../devices/camera/image.ts";
import type { Emulator } from "../worker/emulator.ts";
import type { Readout, Report, Settings } from "../worker/protocol.ts";
import { runChart } from "./run-chart.ts";

export interface Latest {
  readonly readout: Readout;
  readonly picture?: Picture;
  readonly frameBuffer?: RgbaImage;
  readonly strokes?: Int16Array;
  readonly consoleText: string;
}

export class Lab {
  readonly run: ActorRefFrom<typeof runChart>;
  latest: Latest | undefined;
  private readonly listeners = new Set<() => void>();
  private readonly emulator = wrap<Emulator>(
    new Worker(new URL("../worker/main.ts", import.meta.url), { type: "module" }),
  );

  constructor(settings: Settings) {
    this.emulator.connect(proxy((report: Report) => this.receive(report)));
    this.run = createActor(runChart, { input: { emulator: this.emulator, settings } }).start();
  }

  choose(changes: Partial<Settings>): void {
    this.run.send({ type: "choose", changes });
  }

  /** A place in the picture, from 0 to 1; any other is off the glass. */
  point(u: number, v: number, buttons: number): void {
    this.emulator.point(u, v, buttons);
  }

  type(text: string): void {
    this.emulator.type(text);
  }

  /** Returns the way to unsubscribe. */
  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  private async receive(report: Report): Promise<Uint8Array | undefined> {
    const { latest } = this;
    const replaced = report.picture && latest?.picture?.light.data;
    this.latest = {
      ...report,
      picture: report.picture ?? latest?.picture,
      frameBuffer: report.frameBuffer ?? latest?.frameBuffer,
      strokes: report.strokes ?? latest?.strokes,
    };
    if (report.readout.fault) this.run.send({ type: "fault" });
    for (const listener of this.listeners) listener();
    await new Promise(requestAnimationFrame);
    return replaced && transfer(replaced, [replaced.buffer]);
  }
}
