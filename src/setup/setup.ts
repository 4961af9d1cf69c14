/** From the names that a user gives to the parts that a machine is built of. */
import * as v from "valibot";
import { PHOSPHORS, type Phosphor, withPersistence } from "../../devices/phosphor/phosphors.ts";
import { DEFAULT_MACHINE, PROFILES } from "../../devices/profiles/profiles.ts";
import {
  DEPTHS,
  type Depth,
  findMismatch,
  type Profile,
  ProfileSchema,
} from "../../devices/profiles/schema.ts";
import { type Diagnostic, InputError, type Place } from "../input/diagnostics.ts";
import { parseJson } from "../input/json.ts";
import { quoted, suggest } from "../input/suggest.ts";
import { findMode } from "../video/modes.ts";
import type { Mode } from "../video/timing.ts";
import { withClock } from "./clock.ts";

/** A profile with the user's overrides applied, and the mode and phosphor that it names. */
export interface Setup {
  readonly profile: Profile;
  readonly mode: Mode;
  /** A panel has none. */
  readonly phosphor?: Phosphor;
  readonly persistenceNs?: number;
  /** Present where the signal does not come from the machine's own controller. */
  readonly source?: "dump";
}

export interface Choices {
  readonly machine?: string | Profile;
  readonly mode?: string | Mode;
  /** `mode` comes from a lesson or a link in which an even interlaced total means that the fields pair. */
  readonly keepsTotal?: boolean;
  readonly depth?: number | string;
  readonly phosphor?: string;
  readonly persistenceNs?: number;
  readonly baud?: number;
  /** Of the CPU and the display processor alike. */
  readonly clockMHz?: number;
  /** Any other values of the profile, by keys such as `tube.gun.focus`. */
  readonly set?: Readonly<Record<string, unknown>>;
}

/** `nameOf` gives the name by which the user knows a choice, such as `--mode`. */
export function resolveSetup(
  choices: Choices,
  warn?: (warning: Diagnostic) => void,
  nameOf = (choice: string): string => choice,
): Setup {
  const { machine = DEFAULT_MACHINE, depth, baud, clockMHz, persistenceNs } = choices;
  let profile =
    typeof machine === "string" ? findByName(PROFILES, machine, "machine", nameOf("machine")) : machine;
  const ignore = (choice: string, part: string) =>
    warn?.({ message: `is ignored: '${profile.name}' has no ${part}`, place: nameOf(choice) });

  if (clockMHz !== undefined) profile = withClock(profile, clockMHz, nameOf("clock"));
  profile = withValues(profile, choices.set ?? {}, nameOf("set"));
  if (baud !== undefined) profile = withValues(profile, { "serial.baud": baud }, nameOf("baud"));
  if (depth !== undefined) {
    const bits = findDepth(depth, nameOf("depth"));
    if (profile.frameBuffer) profile = { ...profile, frameBuffer: { ...profile.frameBuffer, depth: bits } };
    else ignore("depth", "frame buffer");
  }

  const modeChoice = choices.mode ?? profile.video.mode;
  // A profile describes hardware, so its numbers are taken as they stand.
  const isFromProfile = choices.mode === undefined && choices.set?.["video.mode"] === undefined;
  const keepsTotal = choices.keepsTotal || isFromProfile;
  const mode =
    typeof modeChoice === "string" ? findMode(modeChoice, nameOf("mode"), warn, keepsTotal) : modeChoice;
  const phosphorName = choices.phosphor ?? profile.tube?.phosphor;
  const phosphor =
    phosphorName === undefined
      ? undefined
      : findByName(PHOSPHORS, phosphorName, "phosphor", nameOf("phosphor"));
  if (!profile.tube || !phosphor) {
    if (phosphor || persistenceNs) ignore(phosphor ? "phosphor" : "persistence", "tube");
    return { profile, mode };
  }
  return {
    profile,
    mode,
    phosphor: persistenceNs === undefined ? phosphor : withPersistence(phosphor, persistenceNs),
    persistenceNs,
  };
}

export function parseProfile(text: string, file: string): Profile {
  const { value, placeOf } = parseJson(text, file);
  return checkProfile(value, placeOf);
}

export function withValues(
  profile: Profile,
  values: Readonly<Record<string, unknown>>,
  origin: string,
): Profile {
  const put = (into: unknown, [key, ...rest]: string[], value: unknown): unknown => {
    if (key === undefined) return value;
    if (Array.isArray(into) && key in into)
      return into.with(Number(key), put(into[Number(key)], rest, value));
    const fields = new Map(Object.entries(typeof into === "object" ? (into ?? {}) : {}));
    return Object.fromEntries(fields.set(key, put(fields.get(key), rest, value)));
  };
  const changed = Object.entries(values).reduce(
    (data: unknown, [path, value]) => put(data, path.split("."), value),
    profile,
  );
  return checkProfile(changed, () => origin);
}

export function checkProfile(data: unknown, placeOf: (keys: string[]) => Place | string): Profile {
  const result = v.safeParse(ProfileSchema, data, { abortEarly: true });
  if (!result.success) {
    const [{ path = [], message }] = result.issues;
    const keys = path.map(({ key }) => String(key));
    throw new InputError(
      `${keys.length > 0 ? quoted(keys.join(".")) : "a profile"} ${message}`,
      placeOf(keys),
    );
  }
  const profile = result.output;
  const mismatch = findMismatch(profile);
  if (mismatch)
    throw new InputError(`'${mismatch.key}' ${mismatch.reason}`, placeOf(mismatch.key.split(".")));

  const at = (...keys: string[]) => {
    const place = placeOf(keys);
    return typeof place === "string" ? place : `${place.file}:${place.line}:${place.column}`;
  };
  if (profile.tube) findByName(PHOSPHORS, profile.tube.phosphor, "phosphor", at("tube", "phosphor"));
  findMode(profile.video.mode, at("video", "mode"), undefined, true);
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
