/** The lines that the user types to a program, kept so that the next run can be given them again. */
import type { LastRun } from "../storage/last-runs.ts";
import { Store } from "./store.ts";

const MOST_LINES = 200;
/** A longer one is a game's keys, and no answer to a question. */
const LONGEST_LINE = 500;
const TEXT_OF_KEY: Readonly<Record<string, string>> = { Enter: "\n", NumpadEnter: "\n", Backspace: "\b" };

/** The running program, as far as typing goes. */
export interface Reader {
  type(text: string): void;
  /** Undefined while another program is being loaded. */
  now(): { readonly timeNs: number; readonly awaitsKey: boolean } | undefined;
  lastRun(): LastRun;
  remember(changes: LastRun): void;
}

export interface TypedState {
  /** In the last run in which anything was typed. */
  readonly earlier: readonly string[];
  readonly typed: readonly { readonly text: string; readonly timeNs: number }[];
  readonly typesAtEveryRun: boolean;
}

export class TypedInput extends Store<TypedState> {
  /** The line in hand. It counts only if the program has waited for some of it. */
  private line = { text: "", isAwaited: false };

  constructor(private readonly reader: Reader) {
    super({ earlier: [], typed: [], typesAtEveryRun: false });
  }

  /** The earlier lines that this run has not yet had others in place of. */
  get offered(): readonly string[] {
    return this.value.earlier.slice(this.value.typed.length);
  }

  beginRun(): void {
    const { typed: earlier = [], typesAtEveryRun = false } = this.reader.lastRun();
    this.line = { text: "", isAwaited: false };
    this.set({ earlier, typed: [], typesAtEveryRun });
  }

  /** `key` is the one pressed on the tube. Without it, `text` comes from the console's field. */
  note(key: string | undefined, text: string | undefined): void {
    const now = this.reader.now();
    if (!now) return;
    for (const character of text ?? TEXT_OF_KEY[key ?? ""] ?? "") {
      this.line.isAwaited ||= now.awaitsKey || key === undefined;
      if (character === "\n") this.endLine(now.timeNs);
      else this.line.text = character === "\b" ? this.line.text.slice(0, -1) : this.line.text + character;
    }
  }

  typeAgain(): void {
    this.reader.type(this.offered.map((text) => `${text}\n`).join(""));
  }

  /** Nothing is typed ahead of the first question, where it would cut short a program that runs until a key. */
  answerIfAsked(): void {
    const { typesAtEveryRun, earlier, typed } = this.value;
    if (typesAtEveryRun && earlier.length > 0 && typed.length === 0 && this.reader.now()?.awaitsKey)
      this.typeAgain();
  }

  typeAtEveryRun(typesAtEveryRun: boolean): void {
    this.reader.remember({ typesAtEveryRun });
    this.update({ typesAtEveryRun });
    if (typesAtEveryRun && this.offered.length > 0) this.typeAgain();
  }

  forget(): void {
    this.reader.remember({ typed: undefined, typesAtEveryRun: undefined });
    this.update({ earlier: [], typesAtEveryRun: false });
  }

  private endLine(timeNs: number): void {
    const { text, isAwaited } = this.line;
    this.line = { text: "", isAwaited: false };
    if (!isAwaited || text.length > LONGEST_LINE) return;
    // After a step back, the lines that came later have not been typed.
    const typed = [...this.value.typed.filter((line) => line.timeNs <= timeNs), { text, timeNs }];
    this.update({ typed });

    // A bare Enter at the end answers "press any key", and would take the picture away as soon as it was drawn.
    const answers = typed
      .slice(0, typed.findLastIndex((line) => line.text !== "") + 1)
      .map((line) => line.text);
    const remembered = this.reader.lastRun().typed ?? [];
    // A run that is cut short by an edit leaves the rest of the earlier lines as they were.
    if (answers.some((answer, index) => answer !== remembered[index]))
      this.reader.remember({ typed: answers.slice(0, MOST_LINES) });
  }
}
