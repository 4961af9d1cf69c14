import type { Diagnostic } from "../input/diagnostics.ts";

export interface SourceFile {
  readonly name: string;
  /** Already decoded, with `\n` line ends. */
  readonly text: string;
}

export interface CompileOptions {
  /** The text of each `<header>`, by name. */
  readonly systemHeaders: Readonly<Record<string, string>>;
  /** What `precompile` gives for those headers. Without it, the first C++ file takes much longer. */
  readonly precompiledHeaders?: string;
  /** Tried first for `#include "name"`. An InputError without a place is given that of the directive. */
  readLocalHeader?(name: string, includedFrom: string): SourceFile | undefined;
  /** Marks the unit as part of Flyback's library. */
  readonly library?: boolean;
  /** Keeps nothing about variables for a debugger, which makes the object smaller and its code a little faster. */
  readonly stripVariables?: boolean;
  /** Defines `_WIN32`. `compile` sets this itself, for a file that builds only so. */
  readonly asOnWindows?: boolean;
  /** Makes no type of a C++ enum. `compile` sets this itself, for a file that builds only so. */
  readonly enumsAreIntegers?: boolean;
  /** Declares all of the C headers for C++, named or not. `compile` sets this itself, to find a hint for an error. */
  readonly readsAllDeclarations?: boolean;
  onWarning?(warning: Diagnostic): void;
}
