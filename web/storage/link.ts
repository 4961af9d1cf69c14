/** A link holds a whole session in its fragment, so no server sees it: `#v1.` and deflated JSON in base64url. */
import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import * as v from "valibot";
import { InputError } from "../../src/input/diagnostics.ts";
import { InputsSchema } from "../../src/trace/read.ts";
import type { Settings } from "../worker/protocol.ts";
import { ChoicesSchema, FirmwareEditsSchema, IncludesSchema } from "./schemas.ts";

const VERSION = "v1";
const MOST_CHARACTERS = 200_000;
const MOST_BYTES = 2_000_000;
/** The moment is reached by running to it. */
export const LATEST_MOMENT_NS = 600e9;
const ORIGIN = "This link";

const time = v.pipe(v.number(), v.minValue(0), v.maxValue(LATEST_MOMENT_NS));

const LinkSchema = v.object({
  ...ChoicesSchema.entries,
  program: v.object({
    name: v.string(),
    contents: v.union([v.string(), v.object({ base64: v.string() })]),
    includes: IncludesSchema,
  }),
  firmware: FirmwareEditsSchema,
  moment: v.optional(v.object({ timeNs: v.pipe(time, v.integer()), exposureNs: time, inputs: InputsSchema })),
});

export function toFragment(settings: Settings): string {
  const { contents } = settings.program;
  const program = {
    ...settings.program,
    contents: typeof contents === "string" ? contents : { base64: toBase64(contents) },
  };
  const json = strToU8(JSON.stringify({ ...settings, program }));
  const fragment = `#${VERSION}.${toBase64(deflateSync(json, { level: 9 }))}`;
  if (json.length >= MOST_BYTES || fragment.length > MOST_CHARACTERS)
    throw new InputError("This is too large for a link. Save the program as a file instead.");
  return fragment;
}

export function fromFragment(fragment: string): Settings {
  const [, version, data] = /^#(v\d+)\.(.*)$/s.exec(fragment) ?? [];
  const refusal = (why: string) =>
    new InputError(`${why}, so it was not opened. Nothing of yours has changed.`, ORIGIN);
  if (fragment.length > MOST_CHARACTERS) throw refusal("it is larger than any that Flyback makes");
  if (version && version !== VERSION) throw refusal("it needs a newer Flyback");
  try {
    const json = inflateSync(fromBase64(data), { out: new Uint8Array(MOST_BYTES) });
    const { program, ...rest } = v.parse(LinkSchema, JSON.parse(strFromU8(json)));
    const { contents } = program;
    return {
      ...rest,
      program: {
        ...program,
        contents: typeof contents === "string" ? contents : fromBase64(contents.base64),
      },
    };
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
