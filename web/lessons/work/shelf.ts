/** The lessons that the user has opened from files. Their text is kept, so that they are there on the next visit. */
import { Store } from "../../control/store.ts";
import type { ByteStore } from "../../storage/byte-store.ts";
import { type Lesson, parseLesson } from "../lesson.ts";
import { SafeStorage } from "./safe-storage.ts";

export const SHELF_PREFIX = "flyback.lesson-file.";

export interface Shelved {
  readonly lessons: readonly Lesson[];
  /** The names of files that the browser would not take, has lost, or that this Flyback cannot read. */
  readonly unkept: readonly string[];
}

export class Shelf {
  /** Undefined until it has been looked through. */
  readonly contents = new Store<Shelved | undefined>(undefined);
  private readonly index: SafeStorage;
  private readonly unsaved = new Map<string, Lesson>();

  constructor(
    storage: () => Storage,
    private readonly bytes: ByteStore,
  ) {
    this.index = new SafeStorage(storage);
  }

  /** A lesson takes the place of one with its id: that is how a teacher hands out a correction. */
  async add(lesson: Lesson): Promise<void> {
    const { id, source } = lesson;
    this.unsaved.delete(id);
    await this.bytes
      .set(SHELF_PREFIX + id, new Map([[source.name, new TextEncoder().encode(source.text)]]))
      .catch(() => this.unsaved.set(id, lesson));
    // The time makes it a change, of which other tabs are told.
    this.index.set(SHELF_PREFIX + id, `${Date.now()} ${source.name}`);
    if (this.index.hasRefused) this.unsaved.set(id, lesson);
    await this.lookThrough();
  }

  /** Work on it is kept, and is there if it is opened again. */
  async remove({ id }: Lesson): Promise<void> {
    this.unsaved.delete(id);
    this.index.remove(SHELF_PREFIX + id);
    await this.bytes.delete(SHELF_PREFIX + id).catch(() => {});
    await this.lookThrough();
  }

  async lookThrough(): Promise<void> {
    const lessons: Lesson[] = [];
    const unkept: string[] = [];
    for (const id of this.index.namesUnder(SHELF_PREFIX)) {
      const lesson = this.unsaved.get(id) ?? (await this.read(id).catch(() => undefined));
      if (lesson) lessons.push(lesson);
      if (!lesson || this.unsaved.has(id))
        unkept.push(this.index.get(SHELF_PREFIX + id)?.replace(/^\d+ /, "") ?? id);
    }
    this.contents.set({ lessons, unkept });
  }

  private async read(id: string): Promise<Lesson | undefined> {
    const [name, bytes] = [...((await this.bytes.get(SHELF_PREFIX + id)) ?? [])][0] ?? [];
    return bytes && parseLesson(new TextDecoder().decode(bytes), name ?? id);
  }
}
