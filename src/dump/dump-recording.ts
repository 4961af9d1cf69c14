/** A dump, read through a choice of pins, as the recording that a monitor plays. */
import { type Recording, type Runs, RunWriter } from "../signal/recording.ts";
import type { Audition } from "./activity.ts";
import { Cable } from "./cable.ts";
import type { Changes, Dump, EarlyEnd } from "./dump.ts";
import type { Pinout } from "./pinout.ts";

export class DumpRecording implements Recording {
  readonly hasBlank: boolean;
  readonly jitterNs: number;
  /** Known once it has been read to its end. */
  earlyEnd: EarlyEnd | undefined;

  /** An `audition` listens to the first reading. */
  constructor(
    private readonly dump: Dump,
    private readonly pinout: Pinout,
    private audition?: Audition,
  ) {
    this.hasBlank = pinout.blanking !== undefined;
    const { tickNs, sampleNs = 0 } = dump;
    // Samples that fall between ticks are rounded to them as well.
    this.jitterNs = Number.isInteger(sampleNs / tickNs) ? Math.max(sampleNs, tickNs) : sampleNs + tickNs;
  }

  *read(): Generator<Runs, void> {
    const { dump, audition } = this;
    this.audition = undefined;
    const cable = new Cable(this.pinout, dump.channels);
    const writer = new RunWriter();
    const watched = cable.connected.map(
      (isConnected, channel) => isConnected | (audition?.wanted[channel] ?? 0),
    );
    let endNs = 0;
    for (const changes of this.notingEnd(dump.changes(watched))) {
      audition?.follow(changes, (channel) => {
        watched[channel] = cable.connected[channel];
      });
      for (let done = 0; done < changes.count; ) {
        done = carry(changes, done, cable, writer);
        if (writer.isFull) yield writer.take();
      }
      endNs = changes.endNs;
    }
    yield writer.finish(endNs);
  }

  private *notingEnd(changes: ReturnType<Dump["changes"]>): Generator<Changes, void> {
    this.earlyEnd = yield* changes;
  }
}

/** From the change at `from`, until they are used up or the writer is full. Returns the first that is left. */
function carry(
  { count, timeNs, channel, value, unknown }: Changes,
  from: number,
  cable: Cable,
  writer: RunWriter,
): number {
  let i = from;
  for (; i < count && !writer.isFull; i++)
    if (cable.connected[channel[i]]) writer.set(timeNs[i], cable.change(channel[i], value[i], unknown[i]));
  return i;
}
