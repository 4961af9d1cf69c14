/** What the user is working on: it is edited, saved and handed to the machine from here. */

import { InputError } from "../../src/input/diagnostics.ts";
import { decodeText, MAX_FILE_BYTES, tooLarge } from "../../src/input/text.ts";
import type { ProgramBundle } from "../../src/program/bundle.ts";
import type { Lesson } from "../lessons/lesson.ts";
import { type Draft, Drafts } from "../storage/drafts.ts";
import type { Settings } from "../worker/protocol.ts";
import type { Lab } from "./lab.ts";
import { contentsOf } from "./programs.ts";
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

export const drafts = new Drafts(() => localStorage);

export function workOf({ name, text, includes, firmware }: Draft): Pick<Settings, "program" | "firmware"> {
  return { program: { name, contents: text, includes }, firmware };
}

export class Desk extends Store<DeskState> {
  /** Lessons that the user has opened from files, newest last. */
  readonly lessons = new Store<readonly Lesson[]>([]);
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly lab: Lab,
    draft: Draft | undefined,
  ) {
    super({ program: lab.settings.program, firmware: lab.settings.firmware, draft, opening: 0 });
  }

  /** Whatever was being edited has been saved already, and stays as it is. */
  open(settings: Partial<Settings> & Pick<Settings, "program">, draft?: Draft): void {
    clearTimeout(this.timer);
    const { program, firmware } = settings;
    this.set({ program, firmware, draft, opening: this.value.opening + 1 });
    drafts.lastOpen = draft;
    this.lab.view.update({ breakpoints: { lines: [] }, notice: undefined });
    this.lab.choose({ ...settings, firmware });
  }

  /** The same, with every other setting put back to its default. */
  start(settings: Settings): void {
    this.open({
      ...Object.fromEntries(Object.keys(this.lab.settings).map((key) => [key, undefined])),
      ...settings,
    });
  }

  edit(changes: Partial<Pick<DeskState, "program" | "firmware">>): void {
    const { program, firmware, draft: basis } = { ...this.value, ...changes };
    const { name, contents, includes } = program;
    const work = {
      name,
      text: typeof contents === "string" ? contents : "",
      includes: includes && [...includes],
      firmware,
    };
    const draft = drafts.save(work, basis);
    if (!draft)
      this.lab.tell({
        message: "This browser would not save your edit. Use Save file in the editor to keep it.",
      });
    this.update({ program, firmware, draft: draft ?? basis });
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.runNow(), QUIET_MS);
  }

  runNow(): void {
    clearTimeout(this.timer);
    const { program, firmware } = this.value;
    this.lab.choose({ program, firmware });
  }

  /** A file is a program, a machine's profile or a lesson, by its name and what it says it is. */
  async openFile(file: File): Promise<void> {
    const { name } = file;
    await this.explaining(async () => {
      if (file.size > MAX_FILE_BYTES) throw tooLarge(name, MAX_FILE_BYTES);
      const bytes = new Uint8Array(await file.arrayBuffer());
      if (!/\.json$/i.test(name)) {
        this.open({ program: { name, contents: contentsOf(name, bytes) } });
        return;
      }
      const text = decodeText(bytes, name);
      if (text.includes("flyback-lesson")) {
        const { parseLesson } = await import("../lessons/lesson.ts");
        this.lessons.set([...this.lessons.value, parseLesson(text, name)]);
        this.lab.view.update({ instrument: "Lessons", notice: undefined });
      } else {
        this.lab.choose({ machine: { name, text }, phosphor: undefined, knobs: undefined });
      }
    });
  }

  async openLink(fragment: string): Promise<void> {
    await this.explaining(async () => {
      const settings = (await import("../storage/link.ts")).fromFragment(fragment);
      if (settings.moment) this.lab.run.send({ type: "pause" });
      this.start(settings);
      if (settings.twin) this.lab.view.update({ instrument: "Compare" });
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

  private async explaining<Result>(action: () => Promise<Result>): Promise<Result | undefined> {
    try {
      return await action();
    } catch (error) {
      this.lab.tell(error instanceof InputError ? error : { message: `${error}` });
      return undefined;
    }
  }
}
