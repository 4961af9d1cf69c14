/** What the user is working on: it is edited, saved and handed to the machine from here. */

import { InputError } from "../../src/input/diagnostics.ts";
import { quoted } from "../../src/input/suggest.ts";
import type { ProgramBundle } from "../../src/program/bundle.ts";
import { dumpOf } from "../dump/dump.ts";
import type { Lesson } from "../lessons/lesson.ts";
import { drafts, lastRuns } from "../storage/browser-stores.ts";
import type { Draft, OpenedDraft, Work } from "../storage/drafts.ts";
import type { Settings } from "../worker/settings.ts";
import type { BroughtFile } from "./brought-files.ts";
import type { Lab } from "./lab.ts";
import { lastSetupOf, settingsForLastSetup } from "./last-setup.ts";
import { OFFERS } from "./programs.ts";
import { freePath, withFileRenamed, withFiles, withoutFile } from "./project-edits.ts";
import { Store } from "./store.ts";
import { TypedInput } from "./typed-input.ts";

/** Typing runs the program again once it has paused for this long. */
const QUIET_MS = 700;

export interface DeskState {
  /** As in the editor, which may be ahead of what runs. */
  readonly program: ProgramBundle;
  readonly firmware?: Settings["firmware"];
  /** Where it is saved, once it has been edited. */
  readonly draft?: Draft;
  /** Goes up when something else is opened, as against edited. */
  readonly opening: number;
}

/** Word of something that was done for the user, or could be. It lasts until the next edit. */
export interface Note {
  readonly text: string;
  readonly offer?: { readonly label: string; act(): void };
}

export type ShelfPage = "new" | "examples" | "mine";
type Opening = Partial<Settings> & Pick<Settings, "program">;

export class Desk extends Store<DeskState> {
  /** Lessons that the user has opened from files, newest last. */
  readonly lessons = new Store<readonly Lesson[]>([]);
  readonly note = new Store<Note | undefined>(undefined);
  /** The page at which the shelf of programs is open, if it is. */
  readonly shelf = new Store<ShelfPage | undefined>(undefined);
  readonly typed = new TypedInput({
    type: (text) => this.lab.type(text),
    now: () => (this.isLoading ? undefined : this.lab.reports.value.at(0)?.readout),
    lastRun: () => lastRuns.get(this.key),
    remember: (changes) => lastRuns.update(this.key, changes),
  });
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isLoading = true;
  /** The browser has not taken the last edit whole. */
  private isRefused = false;

  constructor(
    readonly lab: Lab,
    opened: OpenedDraft | undefined,
    /** The setup of a saved program's last run. While the program does not build, no machine takes it. */
    private owedSetup?: Partial<Settings>,
  ) {
    const { program, firmware } = lab.settings;
    super({ program, firmware, draft: opened?.draft, opening: 0 });
    if (opened?.draft) drafts.lastOpen = opened.draft;
    this.tellOfLoss(opened?.lostPaths ?? []);
    lab.onTyping = (key, text) => this.typed.note(key, text);
    lab.reports.subscribe(() => this.typed.answerIfAsked());
    lab.run.subscribe((run) => {
      const wasLoading = this.isLoading;
      this.isLoading = run.matches("loading");
      if (wasLoading && !this.isLoading && !run.context.error) this.noteRun();
    });
  }

  get work(): Work {
    const { program, firmware } = this.value;
    return { program, firmware };
  }

  /** Leaving the page now would lose some of an edit. */
  get isAtRisk(): boolean {
    return this.isRefused || drafts.isWriting;
  }

  /** Not if another tab has changed it since. */
  isOpen({ id, revision }: Draft): boolean {
    return this.value.draft?.id === id && this.value.draft.revision === revision;
  }

  /** Whatever was being edited stays as it was saved. If that could not be done the user is asked, and may say no. */
  open(settings: Opening, draft?: Draft): boolean {
    if (
      this.isRefused &&
      !confirm(`This browser has not saved your edit of ${this.value.program.name}. Leave it?`)
    )
      return false;
    clearTimeout(this.timer);
    const { program, firmware } = settings;
    this.isRefused = false;
    this.owedSetup = undefined;
    this.set({ program, firmware, draft, opening: this.value.opening + 1 });
    drafts.lastOpen = draft;
    this.note.set(undefined);
    this.typed.beginRun();
    this.lab.view.update({ breakpoints: { lines: [] }, shown: undefined, notice: undefined });
    this.lab.run.send({ type: "choose", changes: { ...settings, firmware }, isOpening: true });
    return true;
  }

  async openDraft(saved: Draft): Promise<void> {
    const { work, draft, lostPaths } = await drafts.open(saved);
    const setup = settingsForLastSetup(lastRuns.get(saved.id).setup, this.lab.settings);
    if (!this.open({ ...work, ...setup }, draft)) return;
    this.owedSetup = setup;
    this.tellOfLoss(lostPaths);
  }

  /** Opens it as the user's own, saved over `draft` or anew, with the cursor in the editor. */
  write(settings: Opening, draft?: Draft): boolean {
    if (!this.open(settings, draft)) return false;
    this.keep();
    this.shelf.set(undefined);
    this.lab.view.update({ wantsCursor: true });
    this.lab.open("Code");
    return true;
  }

  /** Opens it with every other setting put back to its default. */
  start(settings: Settings): void {
    this.open({
      ...Object.fromEntries(Object.keys(this.lab.settings).map((key) => [key, undefined])),
      ...settings,
    });
  }

  edit(changes: Partial<Work>): void {
    this.keep(changes);
    this.note.set(undefined);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.runNow(), QUIET_MS);
  }

  /** Saves the program among the user's own. A dump is not kept, as it is large and stays on their disk. */
  keep(changes: Partial<Work> = {}): void {
    if (dumpOf(this.value.program)) return;
    const { key } = this;
    const work = { ...this.work, ...changes };
    this.isRefused = false;
    const draft = drafts.save(work, this.value.draft, () => {
      this.isRefused = true;
      this.lab.tell({
        message:
          "This browser would not save all of your edit. To keep it, use Save as zip, under Code and Files.",
      });
    });
    this.update({ ...work, draft: draft ?? this.value.draft });
    if (this.key !== key)
      lastRuns.update(this.key, { ...lastRuns.get(key), setup: lastSetupOf(this.lab.settings) });
  }

  /** Whether a reload will come back to all that is open. What has only been opened is saved for it. */
  async keepForReload(): Promise<boolean> {
    const { program, draft } = this.value;
    if (this.isRefused || !(draft || OFFERS.some((offer) => offer.program === program))) this.keep();
    await drafts.untilWritten();
    return !this.isRefused;
  }

  /** To be called when another tab has stored something. */
  noticeOtherTab(): void {
    drafts.changes.set({});
    const later = this.value.draft && drafts.laterThan(this.value.draft);
    if (!later) return;
    this.say(`Another tab has changed ${later.name}. An edit here will be saved as a second program.`, {
      label: "Take up its changes",
      act: () => this.openDraft(later),
    });
  }

  runNow(isOpening = false): void {
    clearTimeout(this.timer);
    this.lab.run.send({ type: "choose", changes: { ...this.owedSetup, ...this.work }, isOpening });
  }

  say(text: string, offer?: Note["offer"]): void {
    this.note.set({ text, offer });
  }

  /** An edit that is not typing, and so runs at once. */
  choose(changes: Partial<ProgramBundle>): void {
    this.edit({ program: { ...this.value.program, ...changes } });
    this.runNow();
  }

  /** Another of a folder's programs. */
  chooseSources(sources: readonly string[]): void {
    this.edit({ program: { ...this.value.program, sources } });
    this.lab.view.update({ shown: undefined });
    this.runNow(true);
  }

  async openFiles(brought: readonly BroughtFile[] | Promise<readonly BroughtFile[]>): Promise<void> {
    this.shelf.set(undefined);
    await this.explaining(async () => (await import("./open-files.ts")).openFiles(this, await brought));
  }

  createFile(typedPath: string): void {
    this.explaining(async () => {
      const { program } = this.value;
      const path = freePath(program, typedPath);
      this.choose(withFiles(program, new Map([[path, ""]])));
      this.lab.view.update({ shown: { file: path }, notice: undefined });
    });
  }

  renameFile(path: string, typedPath: string): void {
    this.explaining(async () => {
      const { program } = this.value;
      const newPath = freePath(program, typedPath, path);
      this.lab.moveMarks(path, newPath);
      this.choose(withFileRenamed(program, path, newPath));
    });
  }

  removeFile(path: string): void {
    this.lab.moveMarks(path, undefined);
    this.choose(withoutFile(this.value.program, path));
  }

  async openLink(fragment: string): Promise<void> {
    await this.explaining(async () => (await import("./links.ts")).openLink(this, fragment));
  }

  makeLink(): Promise<string | undefined> {
    return this.explaining(async () => (await import("./links.ts")).makeLink(this));
  }

  /** What goes wrong is told to the user. */
  async explaining<Result>(action: () => Promise<Result>): Promise<Result | undefined> {
    try {
      return await action();
    } catch (error) {
      this.lab.tell(error instanceof InputError ? error : { message: `${error}` });
      return undefined;
    }
  }

  /** Under which its last run is kept. One that is not saved is known again by its name. */
  private get key(): string {
    return this.value.draft?.id ?? `named ${this.value.program.name}`;
  }

  private noteRun(): void {
    this.owedSetup = undefined;
    this.typed.beginRun();
    if (this.value.draft) lastRuns.update(this.key, { setup: lastSetupOf(this.lab.settings) });
  }

  private tellOfLoss(paths: readonly string[]): void {
    if (paths.length === 0) return;
    const names = paths.map((path) => quoted(path)).join(", ");
    this.lab.tell({
      message: `This browser has not kept ${names} with your saved edit. Use Add files, under Code.`,
    });
  }
}
