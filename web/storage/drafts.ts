/** Saved edits, one key each in the browser's storage. No draft is ever overwritten but by a later edit of itself. */
import * as v from "valibot";
import { FirmwareEditsSchema, IncludesSchema } from "./schemas.ts";

const PREFIX = "flyback.draft.";
const LAST_OPEN = "flyback.last-draft";

const DraftSchema = v.object({
  version: v.literal(1),
  id: v.string(),
  /** Goes up with each save, by which a tab knows that another has saved since it looked. */
  revision: v.number(),
  savedAt: v.number(),
  name: v.string(),
  text: v.string(),
  includes: IncludesSchema,
  firmware: FirmwareEditsSchema,
});

export type Draft = v.InferOutput<typeof DraftSchema>;
export type Work = Pick<Draft, "name" | "text" | "includes" | "firmware">;

export class Drafts {
  /** Storage may be forbidden, and then even naming it throws. */
  constructor(private readonly storage: () => Storage) {}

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

  /** Saves over `basis` if nobody else has, and otherwise as a new draft. Undefined if the browser refuses. */
  save(work: Work, basis: Draft | undefined): Draft | undefined {
    const isOwn = basis !== undefined && this.read(basis.id)?.revision === basis.revision;
    const id = isOwn ? basis.id : crypto.getRandomValues(new Uint32Array(2)).join("-");
    const draft: Draft = {
      ...work,
      version: 1,
      id,
      revision: isOwn ? basis.revision + 1 : 1,
      savedAt: Date.now(),
    };
    return this.attempt((storage) => {
      storage.setItem(PREFIX + id, JSON.stringify(draft));
      this.lastOpen = draft;
      return draft;
    });
  }

  remove({ id }: Draft): void {
    this.attempt((storage) => storage.removeItem(PREFIX + id));
  }

  get lastOpen(): Draft | undefined {
    return this.read(this.attempt((storage) => storage.getItem(LAST_OPEN)) ?? "");
  }

  set lastOpen(draft: Draft | undefined) {
    this.attempt((storage) => storage.setItem(LAST_OPEN, draft?.id ?? ""));
  }

  private read(id: string): Draft | undefined {
    return this.attempt((storage) => v.parse(DraftSchema, JSON.parse(storage.getItem(PREFIX + id) ?? "")));
  }

  private attempt<Result>(action: (storage: Storage) => Result): Result | undefined {
    try {
      return action(this.storage());
    } catch {
      return undefined;
    }
  }
}
