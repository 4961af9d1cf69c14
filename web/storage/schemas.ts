/** The shapes of what comes from outside the page: links, saved edits and lessons. A released key keeps its meaning. */
import * as v from "valibot";

const optionalText = v.optional(v.string());

/** A machine and what is chosen for it. */
export const ChoicesSchema = v.object({
  machine: v.union([v.string(), v.object({ name: v.string(), text: v.string() })]),
  mode: optionalText,
  interlaced: v.optional(v.boolean()),
  depth: v.optional(v.number()),
  phosphor: optionalText,
  persistence: optionalText,
  baud: v.optional(v.number()),
  clockMHz: v.optional(v.number()),
  knobs: v.optional(v.record(v.string(), v.union([v.string(), v.number()]))),
  twin: optionalText,
});

export const FirmwareEditsSchema = v.optional(v.record(v.string(), v.string()));

const optionalTexts = v.optional(v.pipe(v.array(v.string()), v.readonly()));

/** All of a program but its files. */
export const ProgramChoicesSchema = v.object({
  name: v.string(),
  sources: optionalTexts,
  dialect: v.optional(v.picklist(["turbo-c", "winbgim"])),
  arguments: optionalTexts,
});
