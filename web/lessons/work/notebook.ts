/**
 * A learner's work on every lesson. Each step has a key of its own in the browser's storage, and is read afresh
 * before each change, so two tabs add to each other's work. Pictures are too large for that, and go in a `ByteStore`.
 */
import * as v from "valibot";
import { Store } from "../../control/store.ts";
import type { ByteStore } from "../../storage/byte-store.ts";
import type { Lesson, Step } from "../lesson.ts";
import { SafeStorage } from "./safe-storage.ts";
import { NO_WORK, type StepWork, StepWorkSchema } from "./step-work.ts";

const WORK = "flyback.lesson-work.";
const ERASED = "flyback.lesson-erased.";
const UNREADABLE = "flyback.lesson-unreadable.";
const LEARNER = "flyback.learner";

export interface Photo {
  readonly type: "image/png" | "image/jpeg";
  readonly bytes: Uint8Array;
}

type Named = Pick<Lesson, "id">;

const prefixOf = ({ id }: Named) => `${WORK}${JSON.stringify(id)}.`;
const photoKey = (id: string) => `lesson picture ${id}`;

export class Notebook {
  /** Goes up with each change. */
  readonly edition = new Store(0);
  private readonly storage: SafeStorage;
  private readonly unsavedPhotos = new Map<string, Photo>();

  constructor(
    storage: () => Storage,
    private readonly bytes: ByteStore,
  ) {
    this.storage = new SafeStorage(storage);
  }

  get hasUnsavedWork(): boolean {
    return this.storage.hasRefused || this.unsavedPhotos.size > 0;
  }

  get learner(): string {
    return this.storage.get(LEARNER) ?? "";
  }

  set learner(name: string) {
    this.storage.set(LEARNER, name);
    this.noteChange();
  }

  /** Also for a change that another tab has made. */
  noteChange(): void {
    this.edition.set(this.edition.value + 1);
  }

  workOn(lesson: Named, step: Pick<Step, "key">): StepWork {
    return parseWork(this.storage.get(prefixOf(lesson) + step.key)) ?? NO_WORK;
  }

  /** On steps that the lesson has since changed or dropped. */
  earlierWork(lesson: Lesson): StepWork[] {
    return this.storage
      .namesUnder(prefixOf(lesson))
      .filter((key) => !lesson.steps.some((step) => step.key === key))
      .map((key) => this.workOn(lesson, { key }))
      .filter((work) => work.prediction ?? work.task ?? work.reading ?? work.observation ?? work.picture);
  }

  /** Whatever `change` returns, a prediction that has been made stands, and so does its result. */
  write(lesson: Named, step: Step, change: (work: StepWork) => Partial<StepWork>): void {
    const key = prefixOf(lesson) + step.key;
    const stored = this.storage.get(key);
    const known = parseWork(stored);
    // It may be a later Flyback's, so it is put aside and not lost.
    if (stored !== undefined && !known) this.storage.set(UNREADABLE + key, stored);
    const before = known ?? NO_WORK;
    const after = { ...before, title: step.title, ...change(before) };
    const first = before.prediction;
    const prediction = first
      ? { ...first, result: first.result ?? after.prediction?.result }
      : after.prediction;
    this.storage.set(key, JSON.stringify({ ...after, prediction }));
    this.noteChange();
  }

  /** In place of any that the step had. */
  async keepPhoto(lesson: Named, step: Step, photo: Photo, about: Record<"caption" | "machine", string>) {
    const id = crypto.getRandomValues(new Uint32Array(2)).join("-");
    await this.bytes
      .set(photoKey(id), new Map([[photo.type, photo.bytes]]))
      .catch(() => this.unsavedPhotos.set(id, photo));
    const replaced = this.workOn(lesson, step);
    this.write(lesson, step, () => ({ picture: { id, ...about } }));
    this.dropPhoto(replaced);
  }

  /** Resolves to undefined if the browser has lost it. */
  async photo(id: string): Promise<Photo | undefined> {
    const files = await this.bytes.get(photoKey(id)).catch(() => undefined);
    const [type, bytes] = [...(files ?? [])][0] ?? [];
    if (!bytes) return this.unsavedPhotos.get(id);
    return { type: type === "image/png" ? type : "image/jpeg", bytes };
  }

  /** For the next learner at a shared computer. A later report says that it was done. */
  erase(lesson: Named): void {
    for (const key of this.storage.namesUnder(prefixOf(lesson))) {
      this.dropPhoto(this.workOn(lesson, { key }));
      this.storage.remove(prefixOf(lesson) + key);
    }
    this.storage.set(ERASED + lesson.id, `${Date.now()}`);
    this.noteChange();
  }

  erasedAt(lesson: Named): number | undefined {
    return Number(this.storage.get(ERASED + lesson.id)) || undefined;
  }

  private dropPhoto({ picture }: StepWork): void {
    if (!picture) return;
    this.unsavedPhotos.delete(picture.id);
    // A picture that no step names does no harm but for its room.
    this.bytes.delete(photoKey(picture.id)).catch(() => {});
  }
}

function parseWork(text: string | undefined): StepWork | undefined {
  if (text === undefined) return undefined;
  try {
    return v.parse(StepWorkSchema, JSON.parse(text));
  } catch {
    return undefined;
  }
}
