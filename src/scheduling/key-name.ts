import { findKey, KEYS } from "../../devices/keys.ts";
import { InputError } from "../input/diagnostics.ts";
import { quoted, suggest } from "../input/suggest.ts";

/** A key's own name, from any by which a user may call it. */
export function keyName(given: string, origin?: string): string {
  const name = String(given);
  const key = findKey(name);
  if (key) return key.name;
  const hint = suggest(name, [...KEYS.keys()], ".");
  throw new InputError(
    `there is no key ${quoted(name)}${hint} Keys have names such as ArrowLeft, Space and KeyA`,
    origin,
  );
}
