/** What the compiler gives the linker. It is plain JSON data. */
import type { Place } from "../../input/diagnostics.ts";
import type { FunctionInfo, GlobalInfo, UnitInfo } from "./debug-format.ts";
import type { Runs } from "./packing.ts";

/** Before a symbol's name, asks for the library's definition even if the program has its own. */
export const LIBRARY_PREFIX = "library:";

/** The symbol of a C++ function lists its parameters. This is the symbol that it would have in C. */
export const withoutParameters = (symbol: string): string =>
  symbol.endsWith(")") ? symbol.replace(/^(\w+)\(.*\)$/, "$1") : symbol;

/** `high` fills a `lui`, and `low` or `store` the instruction that goes with it. */
export type RelocationKind = "word" | "call" | "high" | "low" | "store";

export type Relocation = readonly [offset: number, kind: RelocationKind, symbol: string, addend: number];

/** One function or object. The linker keeps or drops each on its own. */
export interface Definition {
  readonly name: string;
  readonly exported: boolean;
  /** Set if other units may define the name too. A `tentative` definition, C's `int x;`, yields to any other. */
  readonly merges?: "shared" | "tentative";
  /** To be called before `main`. */
  readonly initialiser?: boolean;
  readonly section: "code" | "constant" | "data";
  readonly size: number;
  readonly alignment: number;
  readonly contents: Runs;
  readonly relocations: readonly Relocation[];
  /** Absent from what the compiler made up, and from the library. */
  readonly place?: Place;
  readonly function?: FunctionInfo;
  readonly variable?: GlobalInfo;
}

export interface ObjectFile {
  readonly name: string;
  readonly definitions: readonly Definition[];
  /** If present, the linker passes over the object until one of these names is wanted. They have no parameters. */
  readonly offers?: readonly string[];
  /** Where each symbol that the unit does not define is first used. */
  readonly imports: readonly (readonly [symbol: string, place: Place])[];
  /** The functions that C called without a declaration, each with the end of a message for when it is missing. */
  readonly undeclared?: readonly (readonly [name: string, hint: string])[];
  /** How the values of the program's functions are passed, by symbol. C and C++ must agree on this to link unasked. */
  readonly passing?: Readonly<Record<string, string>>;
  readonly unit: UnitInfo;
}
