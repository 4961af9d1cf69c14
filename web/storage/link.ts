/** A link holds a whole session in its fragment, so no server sees it: `#v2.` and deflated JSON in base64url. */
import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import * as v from "valibot";
import { InputError } from "../../src/input/diagnostics.ts";
import type { ProgramBundle } from "../../src/program/bundle.ts";
import { InputsSchema } from "../../src/trace/read.ts";
import { formatSize, sizeOf } from "../control/file-size.ts";
import type { Settings } from "../worker/settings.ts";
import { ChoicesSchema, FirmwareEditsSchema, ProgramChoicesSchema } from "./schemas.ts";
import { fromVersion1, IncludesSchema } from "./version-1.ts";

const VERSION = "v2";
const MOST_CHARACTERS = 200_000;
const MOST_BYTES = 2_000_000;
/** The moment is reached by running to it. */
export const LATEST_MOMENT_NS = 600e9;
const FILES_NAMED = 3;
const ORIGIN = "This link";

const time = v.pipe(v.number(), v.minValue(0), v.maxValue(LATEST_MOMENT_NS));

const ContentsSchema = v.union([
  v.string(),
  v.pipe(
    v.object({ base64: v.string() }),
    v.transform(({ base64 }) => fromBase64(base64)),
  ),
]);

/** By version. Nothing else in a link differs between them. */
const PROGRAM_SCHEMAS: Record<string, v.GenericSchema<unknown, ProgramBundle>> = {
  v1: v.pipe(
    v.object({ name: v.string(), contents: ContentsSchema, includes: IncludesSchema }),
    v.transform(({ name, contents, includes }) => fromVersion1(name, contents, includes)),
  ),
  v2: v.pipe(
    v.object({ ...ProgramChoicesSchema.entries, files: v.array(v.tuple([v.string(), ContentsSchema])) }),
    v.transform((program) => ({ ...program, files: new Map(program.files) })),
  ),
};

const SETTINGS_ENTRIES = {
  ...ChoicesSchema.entries,
  oddTotal: v.optional(v.boolean()),
  firmware: FirmwareEditsSchema,
  moment: v.optional(v.object({ timeNs: v.pipe(time, v.integer()), exposureNs: time, inputs: InputsSchema })),
};

/** A link holds every file of the program, or is not made. */
export function toFragment(settings: Settings): string {
  const { program } = settings;
  const leastBytes = [...program.files.values()].reduce((sum, { length }) => sum + length, 0);
  if (leastBytes >= MOST_BYTES) throw tooLargeForLink(program);
  const files = Array.from(program.files, ([path, contents]) => [
    path,
    typeof contents === "string" ? contents : { base64: toBase64(contents) },
  ]);
  const json = strToU8(JSON.stringify({ ...settings, program: { ...program, files } }));
  const fragment = `#${VERSION}.${toBase64(deflateSync(json, { level: 9 }))}`;
  if (json.length >= MOST_BYTES || fragment.length > MOST_CHARACTERS) throw tooLargeForLink(program);
  return fragment;
}

function tooLargeForLink({ files }: ProgramBundle): InputError {
  if (files.size === 1)
    return new InputError("This is too large for a link. Save the program as a file instead.");
  const largest = Array.from(files, ([path, contents]) => ({ path, bytes: sizeOf(contents) }))
    .sort((a, b) => b.bytes - a.bytes)
    .slice(0, FILES_NAMED)
    .map(({ path, bytes }) => `${path} (${formatSize(bytes)})`);
  return new InputError(
    `These files are too large for a link, so none was made. The largest are ${largest.join(", ")}. ` +
      "Remove what the program does not need, under Code, or pass on the files themselves.",
  );
}

export function fromFragment(fragment: string): Settings {
  const [, version, data] = /^#(v\d+)\.(.*)$/s.exec(fragment) ?? [];
  const refusal = (why: string) =>
    new InputError(`${why}, so it was not opened. Nothing of yours has changed.`, ORIGIN);
  if (fragment.length > MOST_CHARACTERS) throw refusal("it is larger than any that Flyback makes");
  if (version && !PROGRAM_SCHEMAS[version]) throw refusal("it needs a newer Flyback");
  try {
    const json = inflateSync(fromBase64(data), { out: new Uint8Array(MOST_BYTES) });
    const schema = v.object({ ...SETTINGS_ENTRIES, program: PROGRAM_SCHEMAS[version] });
    return v.parse(schema, JSON.parse(strFromU8(json)));
  } catch {
    throw refusal("it is damaged, cut short or too large");
  }
}

function toBase64(bytes: Uint8Array): string {
  return btoa(strFromU8(bytes, true)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64(text: string): Uint8Array {
  return strToU8(atob(text.replaceAll("-", "+").replaceAll("_", "/")), true);
}
