/** From the names that a user gives to the parts that a machine is built of. */
import * as v from "valibot";
import { PHOSPHORS, type Phosphor, withPersistence } from "../../devices/phosphor/phosphors.ts";
import { DEFAULT_MACHINE, PROFILES } from "../../devices/profiles/profiles.ts";
import { DEPTHS, type Depth, type Profile, ProfileSchema } from "../../devices/profiles/schema.ts";
import { type Diagnostic, InputError } from "../input/diagnostics.ts";
import { parseJson } from "../input/json.ts";
import { quoted, suggest } from "../input/suggest.ts";
import { findMode } from "../video/modes.ts";
import type { Mode } from "../video/timing.ts";

/** A profile, with the user's overrides applied. */
export interface Setup {
  readonly profile: Profile;
  readonly mode: Mode;
  readonly depth: Depth;
  readonly phosphor: Phosphor;
  readonly persistenceNs?: number;
}

export interface Choices {
  readonly machine?: string | Profile;
  readonly mode?: string | Mode;
  readonly depth?: number | string;
  readonly phosphor?: string;
  readonly persistenceNs?: number;
}

/** `nameOf` gives the name by which the user knows a choice, such as `--mode`. */
export function resolveSetup(
  choices: Choices,
  warn?: (warning: Diagnostic) => void,
  nameOf = (choice: keyof Choices): string => choice,
): Setup {
  const { machine = DEFAULT_MACHINE, persistenceNs } = choices;
  const profile =
    typeof machine === "string" ? findByName(PROFILES, machine, "machine", nameOf("machine")) : machine;
  const mode = choices.mode ?? profile.video.mode;
  const phosphor = findByName(
    PHOSPHORS,
    choices.phosphor ?? profile.tube.phosphor,
    "phosphor",
    nameOf("phosphor"),
  );
  return {
    profile,
    mode: typeof mode === "string" ? findMode(mode, nameOf("mode"), warn) : mode,
    depth: findDepth(choices.depth ?? profile.frameBuffer.depth, nameOf("depth")),
    phosphor: persistenceNs === undefined ? phosphor : withPersistence(phosphor, persistenceNs),
    persistenceNs,
  };
}

export function parseProfile(text: string, file: string): Profile {
  const { value, placeOf } = parseJson(text, file);
  const result = v.safeParse(ProfileSchema, value, { abortEarly: true });
  if (!result.success) {
    const [{ path = [], message }] = result.issues;
    const keys = path.map(({ key }) => String(key));
    throw new InputError(
      `${keys.length > 0 ? quoted(keys.join(".")) : "a profile"} ${message}`,
      placeOf(keys),
    );
  }
  const profile = result.output;
  const at = (...keys: string[]) => {
    const { line, column } = placeOf(keys);
    return `${file}:${line}:${column}`;
  };
  findByName(PHOSPHORS, profile.tube.phosphor, "phosphor", at("tube", "phosphor"));
  findMode(profile.video.mode, at("video", "mode"));
  return profile;
}

function findByName<Item extends { readonly name: string }>(
  items: readonly Item[],
  name: string,
  kind: string,
  origin: string,
): Item {
  const item = items.find((candidate) => candidate.name.toLowerCase() === name.trim().toLowerCase());
  if (item) return item;
  const names = items.map((candidate) => candidate.name);
  const hint = name.length > 3 ? suggest(name, names, ".") : ".";
  throw new InputError(`unknown ${kind} ${quoted(name)}${hint} There are ${names.join(", ")}`, origin);
}

function findDepth(bits: number | string, origin: string): Depth {
  const depth = DEPTHS.find((candidate) => `${candidate}` === `${bits}`);
  if (depth) return depth;
  throw new InputError(`a pixel has ${DEPTHS.join(", ")} bits, not ${quoted(`${bits}`)}`, origin);
}
