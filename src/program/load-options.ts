import { formatDiagnostic, InputError } from "../input/diagnostics.ts";
import { quoted, suggest } from "../input/suggest.ts";
import { DIALECTS, type Dialect } from "./dialect.ts";
import type { LoadOptions } from "./load.ts";

/** What the library's users may say of a C or C++ program. */
export interface SourceOptions {
  /** Which graphics.h it was written for, in place of the guess. */
  readonly dialect?: Dialect;
  /** What `main` gets after the program's name. */
  readonly arguments?: readonly string[];
  onWarning?(warning: string): void;
}

/** @internal */
export function loadOptionsOf({ dialect, arguments: given, onWarning }: SourceOptions): LoadOptions {
  if (dialect !== undefined && !DIALECTS.includes(dialect))
    throw new InputError(
      `unknown dialect ${quoted(`${dialect}`)}${suggest(`${dialect}`, DIALECTS, ".")} There are ${DIALECTS.join(", ")}`,
      "dialect",
    );
  if (given !== undefined && !Array.isArray(given))
    throw new InputError("must be a list of strings", "arguments");
  return {
    dialect,
    arguments: given?.map(String),
    onWarning: (warning) => onWarning?.(formatDiagnostic(warning)),
  };
}
