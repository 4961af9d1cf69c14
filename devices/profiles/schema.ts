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
/** True if left out. */
const fpu = v.optional(v.boolean("must be true or false"));

function oneOf<const Options extends readonly (string | number)[]>(...options: Options) {
  return v.picklist(options, `must be one of ${options.map((option) => JSON.stringify(option)).join(", ")}`);
}

const luminance = between(0.01, 10_000);
const gamma = between(1, 4);

const GunSchema = section({
  gridV: v.optional(between(-100, 0), -50),
  focus: v.optional(between(-1, 1), 0),
  anode: v.optional(between(0.5, 2), 1),
  deflection: v.optional(oneOf("magnetic", "electrostatic"), "magnetic"),
});

const MaskSchema = section({
  kind: oneOf("delta", "inline"),
  pitchMm: between(0.1, 10),
  convergenceMm: v.optional(between(0, 10), 0),
  guns: v.optional(
    v.pipe(text, v.regex(/^[rgb]{0,3}$/, "must be the letters r, g and b of the guns that are on")),
    "rgb",
  ),
});

const SyncSchema = section({
  lineKHz: between(10, 40),
  lineRange: between(0.001, 0.4),
  fieldHz: between(40, 100),
  fieldRange: between(0.001, 0.4),
});

const PenetrationSchema = section({
  kV: v.pipe(
    v.array(between(1, 50), "must be a list"),
    v.check(
      (steps) => steps.length === 4 && steps.every((kV, i) => i === 0 || kV > steps[i - 1]),
      "must be four rising voltages",
    ),
  ),
  riseUs: between(0, 1e5),
  fallUs: between(0, 1e5),
});

const StorageSchema = section({
  flashMs: between(0, 5000),
  eraseMs: between(0, 5000),
  holdAfterS: between(0.1, 1e6),
  holdLevel: between(0, 1),
});

const TubeSchema = section({
  widthMm: between(10, 2000),
  gamma,
  luminance,
  phosphor: text,
  gun: v.optional(GunSchema, {}),
  mask: v.optional(MaskSchema),
  sync: v.optional(SyncSchema),
  penetration: v.optional(PenetrationSchema),
  storage: v.optional(StorageSchema),
});

const LcdSchema = section({ kind: v.literal("lcd"), gamma, responseMs: between(0.01, 5000) });

const PlasmaSchema = section({
  kind: v.literal("plasma"),
  gamma,
  luminance,
  subfields: wholeBetween(1, 8),
  addressShare: between(0, 0.95),
});

const VectorGeneratorSchema = section({
  unitsPerUs: between(0.01, 200),
  settleUs: between(0, 10_000),
  fullSettleUs: between(0, 10_000),
  pointUs: between(0.01, 10_000),
  endDwellUs: between(0, 10_000),
});

export const ProfileSchema = section({
  format: v.literal("flyback-profile", 'must be "flyback-profile"'),
  version: v.literal(1, "must be 1; a later version needs a newer Flyback"),
  name: text,
  description: v.optional(text, ""),
  cpu: section({ clockKHz, fpu }),
  displayProcessor: v.optional(section({ clockKHz, fpu, systemMemoryWait: wholeBetween(0, 1000) })),
  serial: v.optional(section({ baud: wholeBetween(50, 10_000_000) }), { baud: 9600 }),
  video: section({ mode: text }),
  frameBuffer: v.optional(
    section({
      depth: oneOf(...DEPTHS),
      portWait: wholeBetween(0, 1000),
      spanBytesPerCycle: wholeBetween(1, 4096),
      sharedBusBytes: v.optional(wholeBetween(1, 64)),
    }),
  ),
  vectorGenerator: v.optional(VectorGeneratorSchema),
  tube: v.optional(TubeSchema),
  panel: v.optional(v.variant("kind", [LcdSchema, PlasmaSchema], 'must be "lcd" or "plasma"')),
});

export type Profile = v.InferOutput<typeof ProfileSchema>;
export type TubeProfile = v.InferOutput<typeof TubeSchema>;
export type FixedSync = v.InferOutput<typeof SyncSchema>;
export type StorageProfile = v.InferOutput<typeof StorageSchema>;
export type LcdProfile = v.InferOutput<typeof LcdSchema>;
export type PlasmaProfile = v.InferOutput<typeof PlasmaSchema>;
export type VectorGeneratorProfile = v.InferOutput<typeof VectorGeneratorSchema>;

/** The first part that does not go with the others, and why. */
export function findMismatch(profile: Profile): { key: string; reason: string } | undefined {
  const { frameBuffer, vectorGenerator, displayProcessor, tube, panel } = profile;
  const rules: [key: string, isWrong: unknown, reason: string][] = [
    ["frameBuffer", !frameBuffer === !vectorGenerator, "or 'vectorGenerator' is needed, and not both"],
    ["tube", !tube === !panel, "or 'panel' is needed, and not both"],
    [
      "vectorGenerator",
      vectorGenerator && !(displayProcessor && tube),
      "needs 'displayProcessor' and 'tube'",
    ],
    [
      "frameBuffer.sharedBusBytes",
      frameBuffer?.sharedBusBytes && displayProcessor,
      "is for a machine with no 'displayProcessor'",
    ],
    ["tube.mask", tube?.mask && !frameBuffer, "needs 'frameBuffer'"],
    ["tube.sync", tube?.sync && !frameBuffer, "needs 'frameBuffer'"],
    ["tube.penetration", tube?.penetration && !vectorGenerator, "needs 'vectorGenerator'"],
    [
      "tube.storage",
      tube?.storage && (!vectorGenerator || tube.penetration),
      "needs 'vectorGenerator', and no 'penetration'",
    ],
    [
      "tube.storage.flashMs",
      tube?.storage && tube.storage.flashMs > tube.storage.eraseMs,
      "is a part of 'eraseMs', so cannot be longer",
    ],
  ];
  const [key, , reason] = rules.find(([, isWrong]) => isWrong) ?? [];
  return key && reason ? { key, reason } : undefined;
}
