/** Reads a trace back, one line at a time, so that its length costs no memory. */
import * as v from "valibot";
import { KEYS } from "../../devices/keys.ts";
import { InputError, type Place } from "../input/diagnostics.ts";
import { quoted } from "../input/suggest.ts";
import { type Choices, checkProfile } from "../setup/setup.ts";
import { findTimingFault } from "../video/timing.ts";
import { type FrameRecord, type RunPlan, TRACE_FORMAT, TRACE_VERSION, type Trace } from "./format.ts";

/** The only one whose traces do not name it. */
const FIRST_RELEASE = "0.1.0";

const whole = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

const TimingSchema = v.object({
  ...v.entriesFromList(["pixelClockKHz", "scanRepeat", "hActive", "hSyncStart", "hSyncEnd", "hTotal"], whole),
  ...v.entriesFromList(["vActive", "vSyncStart", "vSyncEnd", "vTotal"], whole),
  ...v.entriesFromList(["hSyncPositive", "vSyncPositive", "interlaced"], v.boolean()),
});

const InputSchema = v.object({
  timeNs: whole,
  type: v.optional(v.string()),
  ...v.entriesFromList(["press", "release"], v.optional(v.picklist([...KEYS.keys()]))),
  endsTyping: v.optional(v.boolean()),
  point: v.optional(v.nullable(v.object({ x: whole, y: whole, buttons: whole }))),
  set: v.optional(v.record(v.string(), v.union([v.string(), v.number()]))),
});

export const InputsSchema = v.array(InputSchema);

const HeaderSchema = v.object({
  release: v.optional(v.string(), FIRST_RELEASE),
  firmware: v.optional(v.string()),
  machine: v.object({
    name: v.string(),
    mode: v.optional(
      v.object({
        id: v.optional(v.string()),
        name: v.string(),
        timing: v.pipe(
          TimingSchema,
          v.check((timing) => !findTimingFault(timing)),
        ),
      }),
    ),
    depth: v.optional(whole),
    phosphor: v.optional(v.string()),
    persistenceNs: v.optional(v.pipe(whole, v.minValue(1))),
    profile: v.optional(v.unknown()),
  }),
  run: v.object({
    input: v.optional(v.string()),
    inputs: v.optional(InputsSchema),
    arguments: v.optional(v.array(v.string())),
    dialect: v.optional(v.picklist(["turbo-c", "winbgim"])),
    map: v.optional(v.string()),
    ...v.entriesFromList(["frames", "timeNs", "maxTimeNs"], v.optional(whole)),
    events: v.optional(v.boolean()),
  }),
});

export interface StoredTrace {
  readonly release: string;
  readonly firmware?: string;
  /** What makes the same machine. */
  readonly choices: Choices;
  readonly plan: RunPlan;
  /** A record from an earlier release has fewer fields. */
  readonly frames: Generator<Partial<FrameRecord>, undefined>;
}

export function readTrace(lines: Iterable<string>, file: string): StoredTrace {
  const values = parseLines(lines, file);
  const first = values.next().value;
  if (!first) throw new InputError("this is not a Flyback trace: it is empty", file);
  const { value, place } = first;
  if (value.format !== TRACE_FORMAT)
    throw new InputError(
      `this is not a Flyback trace: its first line has no "format":"${TRACE_FORMAT}"`,
      place,
    );
  if (value.version !== TRACE_VERSION)
    throw new InputError(
      `this trace has version ${quoted(`${value.version}`)}, which needs a newer Flyback`,
      place,
    );

  const header = v.safeParse(HeaderSchema, value);
  if (!header.success)
    throw new InputError(
      `the header's ${quoted(v.getDotPath(header.issues[0]) ?? "")} is missing or damaged`,
      place,
    );
  const { name, profile, ...choices } = header.output.machine;
  const machine = profile === undefined ? name : checkProfile(profile, () => place);
  const { release, firmware, run: plan } = header.output;
  return { release, firmware, choices: { ...choices, machine }, plan, frames: numbered(values) };
}

export function formatTrace({ header, frames }: Trace): string {
  return [header, ...frames].map((line) => `${JSON.stringify(line)}\n`).join("");
}

function* parseLines(
  lines: Iterable<string>,
  file: string,
): Generator<{ value: Record<string, unknown>; place: Place }, undefined> {
  let line = 0;
  let isFirst = true;
  for (const text of lines) {
    const place = { file, line: ++line, column: 1 };
    const trimmed = text.replaceAll("\x1a", "").trim();
    if (trimmed === "") continue;
    const value = parseObject(trimmed);
    if (!value) {
      const isForeign = isFirst && !trimmed.includes(TRACE_FORMAT);
      throw new InputError(
        isForeign
          ? "this is not a Flyback trace: it is not JSON Lines"
          : "this line of the trace is cut short or damaged",
        place,
      );
    }
    isFirst = false;
    yield { value, place };
  }
  return undefined;
}

function parseObject(text: string): Record<string, unknown> | undefined {
  try {
    const value = JSON.parse(text);
    return typeof value === "object" && value !== null ? value : undefined;
  } catch {
    return undefined;
  }
}

function* numbered(values: ReturnType<typeof parseLines>): StoredTrace["frames"] {
  let frame = 0;
  for (const { value, place } of values) {
    if (value.frame !== frame++)
      throw new InputError(
        `the record of frame ${frame - 1} should be here; a line is missing or out of order`,
        place,
      );
    yield value;
  }
  return undefined;
}
