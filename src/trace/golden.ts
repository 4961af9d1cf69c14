/** Holds a run against a stored trace, frame by frame, and tells a change of speed from a change of result. */
import { quoted } from "../input/suggest.ts";
import { type CompareOptions, type Difference, describeDifference, frameComparer } from "./compare.ts";
import type { FrameRecord } from "./format.ts";
import { THIS_WRITER } from "./header.ts";
import type { StoredTrace } from "./read.ts";
import { RestingPictures } from "./resting-pictures.ts";
import { speedFigureOf } from "./speed-figures.ts";

/** What makes a run pass that differs only by speed. */
export interface Remedy {
  readonly ignore: readonly string[];
  /** In frames, where the two are not equally long. */
  readonly lengths?: { readonly stored: number; readonly run: number };
}

/** How the user's tool names things. */
export interface Wording {
  option(name: string): string;
  remedy(remedy: Remedy): string;
}

const compareAll = frameComparer({});

export class GoldenComparison {
  /** The first that the options do not allow. */
  difference: Difference | undefined;
  storedFrames = 0;
  private runFrames = 0;

  private readonly compare: ReturnType<typeof frameComparer>;
  private readonly isOfOtherBuild: boolean;
  private readonly pictures = { stored: new RestingPictures(), run: new RestingPictures() };
  private speedHasChanged = false;
  private progressDiffers = false;
  private readonly toIgnore = new Set<string>();
  private unexplained: Difference | undefined;

  constructor(
    private readonly stored: StoredTrace,
    options: CompareOptions,
    private readonly wording: Wording,
  ) {
    this.compare = frameComparer(options, wording.option);
    this.isOfOtherBuild = stored.release !== THIS_WRITER.release || stored.firmware !== THIS_WRITER.firmware;
  }

  /** Takes the run's next record. Returns whether later ones could still change what there is to say. */
  add(record: FrameRecord): boolean {
    const expected = this.nextStored();
    const differences = expected ? this.compare(expected, record) : [];
    this.difference ??= differences[0];
    this.runFrames++;
    if (!this.isOfOtherBuild) return expected !== undefined && !this.difference;

    this.pictures.run.add(record);
    if (expected) this.sortOut(differences, compareAll(expected, record), record);
    return !this.unexplained && (expected !== undefined || this.speedHasChanged);
  }

  /** For when the run is meant to be as long as the trace. */
  readToEnd(): void {
    while (this.nextStored());
  }

  /**
   * Lines that say what the differences from another build's trace come to; none if there is nothing to add to the first.
   * `areFinished` says that both runs are known to have gone on until their programs were done.
   */
  explain(areFinished = false): string[] {
    const { stored, unexplained, storedFrames, runFrames } = this;
    if (!this.speedHasChanged) return [];
    const writer = stored.release === THIS_WRITER.release ? "another build of Flyback" : "Flyback";
    const release = /^[\w.+-]{1,40}$/.test(stored.release) ? stored.release : quoted(stored.release);
    const origin = `The trace was written by ${writer} ${release}`;
    const notSpeed = `${origin}, but the firmware's speed does not explain`;
    if (unexplained)
      return unexplained === this.difference ? [] : [`${notSpeed} ${describeDifference(unexplained)}`];

    const isLengthOff = storedFrames !== runFrames;
    const picture = this.pictures.stored.compareWith(this.pictures.run, areFinished);
    if (picture === "different" && (this.progressDiffers || isLengthOff))
      return [`${notSpeed} it all: the two come to rest on different pictures.`];

    const names = [...this.toIgnore];
    const ignore = names.filter((name) => !names.some((other) => name.startsWith(`${other}.`)));
    const onlySpeed = `${origin}, and differs from this run only in figures that depend on the firmware's speed`;
    const verdict =
      picture === "same"
        ? [`${onlySpeed}, or the program's.`, "The two end on the same picture."]
        : this.progressDiffers
          ? [
              `${onlySpeed} or on what is drawn.`,
              "The figures do not show which of the two has changed, so look at the picture first.",
            ]
          : [`${onlySpeed}, or the program's.`];
    const lengths = isLengthOff ? { stored: storedFrames, run: runFrames } : undefined;
    return [...verdict, this.wording.remedy({ ignore, lengths })];
  }

  private nextStored(): Partial<FrameRecord> | undefined {
    const record = this.stored.frames.next().value;
    if (!record) return undefined;
    this.storedFrames++;
    if (this.isOfOtherBuild) this.pictures.stored.add(record);
    return record;
  }

  /** `all` includes what the user ignores, which still shows whether the speed has changed. */
  private sortOut(reported: readonly Difference[], all: readonly Difference[], record: FrameRecord): void {
    this.speedHasChanged ||= all.some((one) => speedFigureOf(one, all, record)?.kind === "timing");
    for (const difference of reported) {
      const figure = speedFigureOf(difference, all, record);
      // With every processor just as quick, the drawing cannot have got any further.
      if (!figure || !this.speedHasChanged) this.unexplained ??= difference;
      else this.toIgnore.add(figure.name);
      this.progressDiffers ||= figure?.kind === "progress";
    }
  }
}
