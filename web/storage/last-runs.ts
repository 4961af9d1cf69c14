/**
 * How each program was last run: on what, and what was typed to it. This is apart from the saved edits, since running
 * a program is no edit of it, and since an example or a file that is only opened has a last run too.
 */
import * as v from "valibot";
import { ChoicesSchema } from "./schemas.ts";

const KEY = "flyback.last-runs";
const MOST_PROGRAMS = 200;

/** What bears on the program. The phosphor and the gun's knobs only change how it looks. */
const SetupSchema = v.object({
  ...v.pick(ChoicesSchema, ["mode", "interlaced", "depth", "baud", "clockMHz"]).entries,
  machine: v.optional(v.string()),
  oddTotal: v.optional(v.boolean()),
});

const LastRunSchema = v.object({
  setup: v.optional(SetupSchema),
  typed: v.optional(v.array(v.string())),
  typesAtEveryRun: v.optional(v.boolean()),
});

/** The latest comes last. */
const StoredSchema = v.array(v.tuple([v.string(), v.fallback(LastRunSchema, {})]));

export type LastSetup = v.InferOutput<typeof SetupSchema>;
export type LastRun = v.InferOutput<typeof LastRunSchema>;

export class LastRuns {
  /** Where the browser stores nothing, they still last for the visit. */
  private unstored: Map<string, LastRun> | undefined;

  constructor(private readonly storage: () => Storage) {}

  get(program: string): LastRun {
    return this.all().get(program) ?? {};
  }

  update(program: string, changes: LastRun): void {
    const all = this.all();
    const run = { ...all.get(program), ...changes };
    all.delete(program);
    all.set(program, run);
    try {
      this.storage().setItem(KEY, JSON.stringify([...all].slice(-MOST_PROGRAMS)));
      this.unstored = undefined;
    } catch {
      this.unstored = all;
    }
  }

  /** Read afresh each time, since another tab may have written. */
  private all(): Map<string, LastRun> {
    try {
      return this.unstored ?? new Map(v.parse(StoredSchema, JSON.parse(this.storage().getItem(KEY) ?? "[]")));
    } catch {
      return new Map();
    }
  }
}
