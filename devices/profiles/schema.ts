/** A machine as data. docs/machines.md describes each key. */
import * as v from "valibot";

export const DEPTHS = [1, 2, 4, 8, 24] as const;
export type Depth = (typeof DEPTHS)[number];

function between(least: number, most: number) {
  const message = `must be a number from ${least} to ${most}`;
  return v.pipe(v.number(message), v.minValue(least, message), v.maxValue(most, message));
}

function wholeBetween(least: number, most: number) {
  return v.pipe(between(least, most), v.integer("must be a whole number"));
}

function section<Entries extends v.ObjectEntries>(entries: Entries) {
  return v.strictObject(entries, ({ expected, received }) => {
    if (expected === "never") return `is not a known key; here are ${Object.keys(entries).join(", ")}`;
    return received === "undefined" ? "is missing" : "must be an object";
  });
}

const text = v.string("must be text in quotes");
const clockKHz = wholeBetween(1, 1_000_000);

export const ProfileSchema = section({
  format: v.literal("flyback-profile", 'must be "flyback-profile"'),
  version: v.literal(1, "must be 1; a later version needs a newer Flyback"),
  name: text,
  description: v.optional(text, ""),
  cpu: section({ clockKHz }),
  displayProcessor: section({ clockKHz, systemMemoryWait: wholeBetween(0, 1000) }),
  frameBuffer: section({
    depth: v.picklist(DEPTHS, `must be one of ${DEPTHS.join(", ")}`),
    portWait: wholeBetween(0, 1000),
    spanBytesPerCycle: wholeBetween(1, 4096),
  }),
  video: section({ mode: text }),
  tube: section({
    widthMm: between(10, 2000),
    gamma: between(1, 4),
    phosphor: text,
    mask: v.optional(section({ kind: v.literal("delta", 'must be "delta"'), pitchMm: between(0.1, 10) })),
  }),
});

export type Profile = v.InferOutput<typeof ProfileSchema>;
export type TubeProfile = Profile["tube"];
