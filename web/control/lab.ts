/** The page's end of the worker: the run chart, the latest of what the machine has reported, and what is on view. */
import { transfer } from "comlink";
import { type ActorRefFrom, createActor } from "xstate";
import type { SourceLine } from "../../src/debug/line-watch.ts";
import type { Diagnostic } from "../../src/input/diagnostics.ts";
import { look } from "../beam/look.ts";
import type { InstrumentName } from "../instruments/names.ts";
import { type OpenInstruments, withClosed, withOpened } from "../layout/open-instruments.ts";
import type { Inspections } from "../worker/inspect/index.ts";
import type { Breakpoints, Report, Spot } from "../worker/protocol.ts";
import type { Session } from "../worker/session.ts";
import type { Settings } from "../worker/settings.ts";
import { runChart } from "./run-chart.ts";
import { Store } from "./store.ts";
import { WorkerLink } from "./worker-link.ts";

export interface ViewState extends OpenInstruments {
  /** The pixel last clicked on the glass. */
  readonly picked?: Spot;
  readonly breakpoints: Breakpoints;
  readonly listsFiles?: boolean;
  /** The editor is to take the keyboard, as soon as it is there. */
  readonly wantsCursor?: boolean;
  /** The file in the editor, and a line to mark there. Absent, the editor chooses. */
  readonly shown?: { readonly file: string; readonly line?: number };
  /** Something to tell the user that is not about the machine. */
  readonly notice?: Diagnostic;
}

export type Question<Name extends keyof Inspections> = Inspections[Name] extends (
  session: Session,
  ...args: infer Args
) => unknown
  ? Args
  : never;
export type Answer<Name extends keyof Inspections> = {
  readonly value?: Awaited<ReturnType<Inspections[Name]>>;
  readonly error?: Diagnostic;
};

export class Lab {
  readonly run: ActorRefFrom<typeof runChart>;
  /** Of the machine, and then of the one that it is compared with. Each holds the last picture, frame buffer and strokes sent. */
  readonly reports = new Store<readonly Report[]>([]);
  readonly view = new Store<ViewState>({
    instruments: [],
    breakpoints: { lines: [] },
  });
  /** Hears all that is typed to the program. `key` is the one pressed, if it came from the tube. */
  onTyping: ((key: string | undefined, text: string | undefined) => void) | undefined;
  private readonly link = new WorkerLink(
    (reports) => this.receive(reports),
    (isReplaced) => this.recover(isReplaced),
  );

  constructor(settings: Settings, wantsToPlay: boolean) {
    this.link.emulator.setResponse(look.value.response);
    look.subscribe(() => this.link.emulator.setResponse(look.value.response));
    this.run = createActor(runChart, { input: { link: this.link, settings, wantsToPlay } }).start();
    this.view.subscribe(() => this.observe());
  }

  get settings(): Settings {
    return this.run.getSnapshot().context.wanted;
  }

  choose(changes: Partial<Settings>): void {
    this.run.send({ type: "choose", changes });
  }

  point(point: (Spot & { buttons: number }) | null): void {
    this.link.emulator.point(point);
  }

  /** `key` is a `KeyboardEvent.code`. */
  press(key: string, text: string | undefined): void {
    this.link.emulator.press(key, text);
    this.onTyping?.(key, text);
  }

  release(key: string): void {
    this.link.emulator.release(key);
  }

  releaseKeys(): void {
    this.link.emulator.releaseKeys();
  }

  type(text: string): void {
    this.link.emulator.type(text);
    this.onTyping?.(undefined, text);
  }

  fetchCompiler(): void {
    this.link.emulator.fetchCompiler();
  }

  goTo(timeNs: number): void {
    this.run.send({ type: "pause" });
    this.link.emulator.goTo(timeNs);
  }

  /** In a free pane, or else in place of the instrument that is not kept. */
  open(name: InstrumentName): void {
    this.view.update(withOpened(this.view.value, name));
  }

  /** Afterwards both are open, and `companion` is the one that is kept. */
  openBeside(name: InstrumentName, companion: InstrumentName): void {
    const withCompanion = withOpened({ ...this.view.value, pinned: name }, companion);
    this.view.update(withOpened({ ...withCompanion, pinned: companion }, name));
  }

  close(name: InstrumentName): void {
    this.view.update(withClosed(this.view.value, name));
  }

  isOpen(name: InstrumentName): boolean {
    return this.view.value.instruments.includes(name);
  }

  /** Opens the editor at a line. A picked pixel would lead it away again, to the line that drew there. */
  show({ file, line }: SourceLine): void {
    this.view.update({ shown: { file, line }, picked: undefined });
    this.open("Code");
  }

  /** Turns the editor to the file in which something has happened, but not under the user's hands. */
  follow(file: string): void {
    if (!document.activeElement?.closest(".editor")) this.view.update({ shown: { file } });
  }

  /** Breakpoints and the editor follow a file to its new name, or forget one that is removed. */
  moveMarks(file: string, newFile: string | undefined): void {
    const { breakpoints, shown } = this.view.value;
    const moved = <Mark extends { readonly file: string }>(mark: Mark): Mark[] => {
      if (mark.file !== file) return [mark];
      return newFile === undefined ? [] : [{ ...mark, file: newFile }];
    };
    this.view.update({
      breakpoints: { ...breakpoints, lines: breakpoints.lines.flatMap(moved) },
      shown: shown && moved(shown)[0],
    });
  }

  tell(notice: Diagnostic | undefined): void {
    this.view.update({ notice });
  }

  inspect<Name extends keyof Inspections>(name: Name, ...args: Question<Name>): Promise<Answer<Name>> {
    return this.link.emulator.inspect(name, args) as Promise<Answer<Name>>;
  }

  private observe(): void {
    this.link.emulator.observe(this.view.value.breakpoints, this.isOpen("Pixels"));
  }

  private recover(isReplaced: boolean): void {
    const outcome = isReplaced
      ? "so it was started again"
      : "and keeps doing so; reload the page to try again";
    this.tell({ message: `The emulator stopped unexpectedly, ${outcome}. Your edits are safe.` });
    if (!isReplaced) return;
    this.link.emulator.setPace(this.run.getSnapshot().context.pace);
    this.link.emulator.setResponse(look.value.response);
    this.choose({});
  }

  private async receive(reports: Report[]): Promise<(Uint8Array | undefined)[]> {
    const before = this.reports.value;
    const replaced = reports.map(({ picture }, i) => picture && before[i]?.picture?.light.data);
    this.reports.set(
      reports.map(({ picture, frameBuffer, strokes, ...rest }, i) => ({
        ...rest,
        picture: picture ?? before[i]?.picture,
        // A display without a frame buffer sends none, so the last machine's would stand for ever.
        frameBuffer: rest.readout.traits.instruments.includes("frame buffer")
          ? (frameBuffer ?? before[i]?.frameBuffer)
          : undefined,
        strokes: strokes ?? before[i]?.strokes,
      })),
    );
    const [{ readout }] = reports;
    if (readout.fault || readout.stoppedWhy) this.run.send({ type: "stopped" });
    const stop = readout.fault?.place ?? readout.stoppedAt;
    if (typeof stop === "object" && readout.timeNs !== before[0]?.readout.timeNs) this.follow(stop.file);
    await new Promise(requestAnimationFrame);
    return transfer(
      replaced,
      replaced.flatMap((bytes) => bytes?.buffer ?? []),
    );
  }
}
