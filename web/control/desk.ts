/** What the user is working on: it is edited, saved and handed to the machine from here. */

import { InputError } from "../../src/input/diagnostics.ts";
import { quoted } from "../../src/input/suggest.ts";
import { decodeText, MAX_FILE_BYTES, tooLarge } from "../../src/input/text.ts";
import type { ProgramBundle } from "../../src/program/bundle.ts";
import type { Lesson } from "../lessons/lesson.ts";
import { BrowserByteStore } from "../storage/byte-store.ts";
import { type Draft, Drafts, type OpenedDraft } from "../storage/drafts.ts";
import type { Settings } from "../worker/settings.ts";
import type { BroughtFile } from "./brought-files.ts";
import type { Lab } from "./lab.ts";
import { isCProgram, isExample } from "./programs.ts";
import { freePath, withFileRenamed, withFiles, withoutFile } from "./project-edits.ts";
import { isOnlyData, readFiles, readProject } from "./read-project.ts";
import { Store } from "./store.ts";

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

export const drafts = new Drafts(() => localStorage, new BrowserByteStore());

export class Desk extends Store<DeskState> {
  /** Lessons that the user has opened from files, newest last. */
  readonly lessons = new Store<readonly Lesson[]>([]);
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly lab: Lab,
    opened: OpenedDraft | undefined,
  ) {
    const { program, firmware } = lab.settings;
    super({ program, firmware, draft: opened?.draft, opening: 0 });
    this.tellOfLoss(opened?.lostPaths ?? []);
  }

  /** Whatever was being edited has been saved already, and stays as it is. */
  open(settings: Partial<Settings> & Pick<Settings, "program">, draft?: Draft): void {
    clearTimeout(this.timer);
    const { program, firmware } = settings;
    this.set({ program, firmware, draft, opening: this.value.opening + 1 });
    drafts.lastOpen = draft;
    this.lab.view.update({ breakpoints: { lines: [] }, shown: undefined, notice: undefined });
    this.lab.run.send({ type: "choose", changes: { ...settings, firmware }, isOpening: true });
  }

  async openDraft(saved: Draft): Promise<void> {
    const { work, draft, lostPaths } = await drafts.open(saved);
    this.open(work, draft);
    this.tellOfLoss(lostPaths);
  }

  /** Opens it with every other setting put back to its default. */
  start(settings: Settings): void {
    this.open({
      ...Object.fromEntries(Object.keys(this.lab.settings).map((key) => [key, undefined])),
      ...settings,
    });
  }

  edit(changes: Partial<Pick<DeskState, "program" | "firmware">>): void {
    const { program, firmware, draft: basis } = { ...this.value, ...changes };
    const draft = drafts.save({ program, firmware }, basis, () =>
      this.lab.tell({
        message: "This browser would not save all of your edit. Save its files from the editor to keep them.",
      }),
    );
    this.update({ program, firmware, draft: draft ?? basis });
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.runNow(), QUIET_MS);
  }

  runNow(isOpening = false): void {
    clearTimeout(this.timer);
    const { program, firmware } = this.value;
    this.lab.run.send({ type: "choose", changes: { program, firmware }, isOpening });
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

  /** A lone JSON file is a machine's profile or a lesson. Anything else is one program, or data for the present one. */
  async openFiles(brought: readonly BroughtFile[] | Promise<readonly BroughtFile[]>): Promise<void> {
    await this.explaining(async () => {
      const files = await brought;
      if (files.length === 1 && /^[^/]*\.json$/i.test(files[0].path)) return this.openJson(files[0].file);
      const { program, warning } = await readProject(files);
      const present = this.value.program;
      if (isOnlyData(program) && isCProgram(present) && !isExample(present)) return this.addFiles(files);
      this.open({ program });
      this.lab.tell(warning);
    });
  }

  async addFiles(brought: readonly BroughtFile[]): Promise<void> {
    await this.explaining(async () => {
      const { files: added, warning } = await readFiles(brought);
      const { program } = this.value;
      for (const path of added.keys()) freePath(program, path, path);
      const known = [...added.keys()].filter((path) => program.files.has(path));
      if (known.length > 0 && !confirm(`Replace ${known.join(", ")}?`)) return;
      this.lab.view.update({ listsFiles: true, notice: warning });
      this.lab.open("Code");
      if (added.size > 0) this.choose(withFiles(program, added));
    });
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
    await this.explaining(async () => {
      const settings = (await import("../storage/link.ts")).fromFragment(fragment);
      if (settings.moment) this.lab.run.send({ type: "pause" });
      this.start(settings);
      if (settings.twin) this.lab.open("Compare");
    });
  }

  /** To the program as it is in the editor, on the present machine and, if that is not playing, at the present moment. */
  async makeLink(): Promise<string | undefined> {
    return this.explaining(async () => {
      const { toFragment, LATEST_MOMENT_NS } = await import("../storage/link.ts");
      const { lab } = this;
      const { program, firmware } = this.value;
      const isStill =
        !lab.run.getSnapshot().matches({ ready: "playing" }) && program === lab.settings.program;
      const moment = isStill ? (await lab.inspect("moment")).value : undefined;
      if (moment && moment.timeNs > LATEST_MOMENT_NS)
        throw new InputError("A link can hold a moment only in the first ten minutes. Restart, or play.");
      return location.href.split("#")[0] + toFragment({ ...lab.settings, program, firmware, moment });
    });
  }

  private async openJson(file: File): Promise<void> {
    const { name } = file;
    if (file.size > MAX_FILE_BYTES) throw tooLarge(name, MAX_FILE_BYTES);
    const text = decodeText(new Uint8Array(await file.arrayBuffer()), name);
    if (text.includes("flyback-lesson")) {
      const { parseLesson } = await import("../lessons/lesson.ts");
      this.lessons.set([...this.lessons.value, parseLesson(text, name)]);
      this.lab.tell(undefined);
      this.lab.open("Lessons");
    } else {
      this.lab.choose({ machine: { name, text }, phosphor: undefined, knobs: undefined });
    }
  }

  private tellOfLoss(paths: readonly string[]): void {
    if (paths.length === 0) return;
    const names = paths.map((path) => quoted(path)).join(", ");
    this.lab.tell({
      message: `This browser has not kept ${names} with your saved edit. Use Add files, under Code.`,
    });
  }

  private async explaining<Result>(action: () => Promise<Result>): Promise<Result | undefined> {
    try {
      return await action();
    } catch (error) {
      this.lab.tell(error instanceof InputError ? error : { message: `${error}` });
      return undefined;
    }
  }
}
