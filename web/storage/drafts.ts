/**
 * Saved edits, one key each in the browser's storage. No draft is ever overwritten but by a later edit of itself.
 * A draft holds its text files, and names the others, which are in a `ByteStore` under its id.
 */
import * as v from "valibot";
import type { FileContents } from "../../src/program/bundle.ts";
import { bytesOf } from "../control/file-size.ts";
import { Store } from "../control/store.ts";
import type { Settings } from "../worker/settings.ts";
import type { ByteFiles, ByteStore } from "./byte-store.ts";
import { FirmwareEditsSchema, ProgramChoicesSchema } from "./schemas.ts";
import { fromVersion1, IncludesSchema } from "./version-1.ts";

const PREFIX = "flyback.draft.";
const LAST_OPEN = "flyback.last-draft";

const COMMON_ENTRIES = {
  id: v.string(),
  /** Goes up with each save, by which a tab knows that another has saved since it looked. */
  revision: v.number(),
  savedAt: v.number(),
  firmware: FirmwareEditsSchema,
};

const DraftSchema = v.object({
  version: v.literal(2),
  ...COMMON_ENTRIES,
  ...ProgramChoicesSchema.entries,
  files: v.array(v.object({ path: v.string(), text: v.optional(v.string()) })),
});

const Version1Schema = v.pipe(
  v.object({
    version: v.literal(1),
    ...COMMON_ENTRIES,
    name: v.string(),
    text: v.string(),
    includes: IncludesSchema,
  }),
  v.transform(
    ({ name, text, includes, firmware, ...rest }): Draft => ({
      ...rest,
      ...recordOf({ program: fromVersion1(name, text, includes), firmware }),
    }),
  ),
);

export type Draft = v.InferOutput<typeof DraftSchema>;
export type Work = Pick<Settings, "program" | "firmware">;

export interface OpenedDraft {
  readonly work: Work;
  /** Absent if files are lost: an edit of the rest is then saved apart, in case they can be read another day. */
  readonly draft?: Draft;
  readonly lostPaths: readonly string[];
}

export class Drafts {
  /** Is set whenever the list may have changed. */
  readonly changes = new Store({});
  private writing: Promise<unknown> | undefined;
  /** What this tab last stored or found in the byte store, so that a keystroke need not store it again. */
  private stored: { readonly id: string; readonly files: ByteFiles } | undefined;

  /** Storage may be forbidden, and then even naming it throws. */
  constructor(
    private readonly storage: () => Storage,
    private readonly bytes: ByteStore,
    /** This tab's own, which outlasts a reload. */
    private readonly tabStorage = storage,
  ) {}

  /** Newest first. What cannot be read is counted, and left where it is. */
  list(): { drafts: Draft[]; unreadable: number } {
    const keys =
      this.attempt((storage) => Array.from({ length: storage.length }, (_, i) => storage.key(i) ?? "")) ?? [];
    const found = keys
      .filter((key) => key.startsWith(PREFIX))
      .map((key) => this.read(key.slice(PREFIX.length)));
    const drafts = found.flatMap((draft) => draft ?? []).sort((a, b) => b.savedAt - a.savedAt);
    return { drafts, unreadable: found.length - drafts.length };
  }

  async open(draft: Draft): Promise<OpenedDraft> {
    const { id, name, sources, dialect, firmware } = draft;
    const found = hasBytes(draft) ? await this.bytes.get(id).catch(() => undefined) : undefined;
    this.stored = { id, files: found ?? new Map() };
    const files = new Map<string, FileContents>();
    const lostPaths: string[] = [];
    for (const { path, text } of draft.files) {
      const contents = text ?? found?.get(path);
      if (contents === undefined) lostPaths.push(path);
      else files.set(path, contents);
    }
    const program = { name, files, sources, dialect, arguments: draft.arguments };
    return { work: { program, firmware }, draft: lostPaths.length > 0 ? undefined : draft, lostPaths };
  }

  /** Whether some draft holds just this. */
  async has(work: Work): Promise<boolean> {
    for (const draft of this.list().drafts)
      if (draft.name === work.program.name && isSameWork(work, (await this.open(draft)).work)) return true;
    return false;
  }

  /** Stores it as the one to come back to. */
  save(work: Work, basis: Draft | undefined, onRefusal: () => void): Draft | undefined {
    const draft = this.store(work, basis, onRefusal);
    if (draft) this.lastOpen = draft;
    return draft;
  }

  /**
   * Saves over `basis` if nobody else has, and otherwise as a new draft. The text is saved on return, and the other
   * files soon after. `onRefusal` is called if the browser will not take one or the other.
   */
  store(work: Work, basis: Draft | undefined, onRefusal: () => void): Draft | undefined {
    const isOwn = basis !== undefined && this.read(basis.id)?.revision === basis.revision;
    const id = isOwn ? basis.id : crypto.getRandomValues(new Uint32Array(2)).join("-");
    const draft: Draft = {
      ...recordOf(work),
      id,
      revision: isOwn ? basis.revision + 1 : 1,
      savedAt: Date.now(),
    };
    const saved = this.attempt((storage) => {
      storage.setItem(PREFIX + id, JSON.stringify(draft));
      return draft;
    });
    if (!saved) onRefusal();
    else if (hasBytes(draft) || (isOwn && hasBytes(basis)))
      this.keepTrackOf(this.saveBytes(id, work).catch(onRefusal));
    this.changes.set({});
    return saved;
  }

  get isWriting(): boolean {
    return this.writing !== undefined;
  }

  /** Until the browser has taken or refused every file that it has been given. */
  async untilWritten(): Promise<void> {
    while (this.writing) await this.writing;
  }

  remove(draft: Draft): void {
    this.attempt((storage) => storage.removeItem(PREFIX + draft.id));
    // Files that no draft names do no harm but for their room.
    if (hasBytes(draft)) this.bytes.delete(draft.id).catch(() => {});
    this.changes.set({});
  }

  /** In this tab or, if it is a new one, in any. */
  get lastOpen(): Draft | undefined {
    const idIn = (storage: Storage) => storage.getItem(LAST_OPEN);
    return this.read(this.attempt(idIn, this.tabStorage) ?? this.attempt(idIn) ?? "");
  }

  set lastOpen(draft: Draft | undefined) {
    for (const place of [this.tabStorage, this.storage])
      this.attempt((storage) => storage.setItem(LAST_OPEN, draft?.id ?? ""), place);
  }

  /** What another tab has since saved in its place, if any has. */
  laterThan({ id, revision }: Draft): Draft | undefined {
    const present = this.read(id);
    return present?.revision === revision ? undefined : present;
  }

  private keepTrackOf(write: Promise<void>): void {
    const writing = Promise.all([this.writing, write]).then(() => {
      if (this.writing === writing) this.writing = undefined;
    });
    this.writing = writing;
  }

  private async saveBytes(id: string, { program }: Work): Promise<void> {
    const files = new Map<string, Uint8Array>();
    for (const [path, contents] of program.files) if (typeof contents !== "string") files.set(path, contents);
    if (this.stored?.id === id && areSame(files, this.stored.files)) return;
    this.stored = { id, files };
    try {
      await (files.size > 0 ? this.bytes.set(id, files) : this.bytes.delete(id));
    } catch (error) {
      this.stored = undefined;
      throw error;
    }
  }

  private read(id: string): Draft | undefined {
    return this.attempt((storage) =>
      v.parse(v.union([DraftSchema, Version1Schema]), JSON.parse(storage.getItem(PREFIX + id) ?? "")),
    );
  }

  private attempt<Result>(action: (storage: Storage) => Result, place = this.storage): Result | undefined {
    try {
      return action(place());
    } catch {
      return undefined;
    }
  }
}

function recordOf({ program, firmware }: Work): Omit<Draft, "id" | "revision" | "savedAt"> {
  const files = Array.from(program.files, ([path, contents]) =>
    typeof contents === "string" ? { path, text: contents } : { path },
  );
  return { version: 2, ...program, files, firmware };
}

function hasBytes({ files }: Draft): boolean {
  return files.some(({ text }) => text === undefined);
}

function areSame(one: ByteFiles, other: ByteFiles): boolean {
  return one.size === other.size && [...one].every(([path, bytes]) => other.get(path) === bytes);
}

function isSameWork(one: Work, other: Work): boolean {
  const choicesOf = ({ program: { sources, dialect, arguments: given, files }, firmware }: Work) =>
    JSON.stringify([sources, dialect, given, files.size, firmware]);
  const isInOther = ([path, contents]: [string, FileContents]) => {
    const twin = other.program.files.get(path);
    if (twin === undefined) return false;
    const [bytes, twinBytes] = [bytesOf(contents), bytesOf(twin)];
    return bytes.length === twinBytes.length && bytes.every((byte, index) => byte === twinBytes[index]);
  };
  return choicesOf(one) === choicesOf(other) && [...one.program.files].every(isInOther);
}
