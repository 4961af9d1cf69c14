import type { Position } from "../preprocess/token.ts";
import type { Expression, Global, Local } from "./tree.ts";
import type { Type } from "./types.ts";

/** A meaning that only a dialect's checker gives to a name. */
export interface DialectBinding {
  readonly kind: "dialect";
  readonly at: Position;
}

export type Binding =
  | DialectBinding
  | Local
  | Global
  | { readonly kind: "typedef"; readonly at: Position; readonly type: Type }
  | { readonly kind: "enumerator"; readonly at: Position; readonly value: Expression };

export interface Tag {
  readonly keyword: "struct" | "union" | "enum";
  readonly at: Position;
  readonly type: Type;
  defined: boolean;
}

export class Scope {
  readonly names = new Map<string, Binding>();
  readonly tags = new Map<string, Tag>();
  readonly variables: Local[] = [];
  /** The latest variable-length array that is in scope. */
  lastArray?: Local;
  /** The variables of the finished `for` loops that stand directly in it. */
  loopVariables?: Map<string, Local>;

  constructor(readonly parent?: Scope) {
    this.lastArray = parent?.lastArray;
  }

  find(name: string): Binding | undefined {
    return this.names.get(name) ?? this.parent?.find(name);
  }

  /** The variable of a finished loop, unless the name is declared as near or nearer. */
  findLoopVariable(name: string): Local | undefined {
    return this.names.has(name)
      ? undefined
      : (this.loopVariables?.get(name) ?? this.parent?.findLoopVariable(name));
  }

  /** Innermost first. */
  visibleNames(): { own: string[]; library: string[] } {
    const visible = { own: [] as string[], library: [] as string[] };
    for (let scope: Scope | undefined = this; scope; scope = scope.parent) {
      for (const [name, { at }] of scope.names)
        visible[at.source.isSystemHeader ? "library" : "own"].push(name);
    }
    return visible;
  }

  findTag(name: string): Tag | undefined {
    return this.tags.get(name) ?? this.parent?.findTag(name);
  }
}

/** A program may put a name from a system header to its own use. */
export const yieldsTo = (earlier: Position, later: Position): boolean =>
  earlier.source.isSystemHeader && !later.source.isSystemHeader;

/** Where `earlier` is, for a message about `later`. */
export const whereIs = (earlier: Position, later: Position): string =>
  `on line ${earlier.line}${earlier.source.name === later.source.name ? "" : ` of ${earlier.source.name}`}`;
