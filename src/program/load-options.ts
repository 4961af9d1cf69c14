import { formatDiagnostic, InputError } from "../input/diagnostics.ts";
import { quoted, suggest } from "../input/suggest.ts";
import { DIALECTS, type Dialect } from "./dialect.ts";
import type { LoadOptions } from "./load.ts";

/** What the library's users may say of a program. */
export interface SourceOptions {
  /** Which graphics.h it was written for, in place of the guess. */
  readonly dialect?: Dialect;
  /** What `main` gets after the program's name. */
  readonly arguments?: readonly string[];
  /** Of a dump: its signals, where the guess is wrong, as in `hsync=hs,rgb=pixel` or `tiny-tapeout`. */
  readonly map?: string;
  /** Of a dump: the standard that it is meant to be, in place of the nearest. */
  readonly mode?: string;
  onWarning?(warning: string): void;
}

/** @internal */
export function loadOptionsOf({
  dialect,
  arguments: given,
  map,
  mode,
  onWarning,
}: SourceOptions): LoadOptions {
  if (dialect !== undefined && !DIALECTS.includes(dialect))
    throw new InputError(
      `unknown dialect ${quoted(`${dialect}`)}${suggest(`${dialect}`, DIALECTS, ".")} There are ${DIALECTS.join(", ")}`,
      "dialect",
    );
  for (const [option, value] of Object.entries({ map, mode }))
    if (value !== undefined && typeof value !== "string") throw new InputError("must be a string", option);
  return {
    dialect,
    map,
    mode,
    arguments: listOf(given, "arguments"),
    onWarning: (warning) => onWarning?.(formatDiagnostic(warning)),
  };
}

/** @internal */
export function listOf(given: readonly string[] | undefined, option: string): string[] | undefined {
  if (given !== undefined && !Array.isArray(given)) throw new InputError("must be a list of strings", option);
  return given?.map(String);
}

/** @internal An ArrayBuffer, or a Map such as `savedFiles` gives, would otherwise pass for an empty one. */
export function filesOf(given: unknown): Map<string, string | Uint8Array> {
  if (typeof given !== "object" || given === null)
    throw new InputError("must give the contents of each file, by its path", "files");
  const files = new Map(given instanceof Map ? given : Object.entries(given));
  for (const [path, contents] of files) {
    if (typeof contents !== "string" && !(ArrayBuffer.isView(contents) && "length" in contents))
      throw new InputError("must be given as a string or a Uint8Array", path);
  }
  return files;
}
