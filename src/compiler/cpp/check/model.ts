/** What the checker knows of C++'s functions, classes and templates. */
import type { DialectBinding, Scope } from "../../check/scope.ts";
import type { Expression, Global } from "../../check/tree.ts";
import type { Member, RecordType, Type } from "../../check/types.ts";
import type * as c from "../../parse/syntax.ts";
import type { Position, Token } from "../../preprocess/token.ts";
import type * as syntax from "../syntax.ts";

export interface Membership {
  readonly owner: ClassInfo;
  readonly access: syntax.Access;
}

/** One function, method, constructor or destructor. */
export interface Callable {
  /** Its key in a scope. The name for messages and backtraces is that of `global`. */
  readonly name: string;
  readonly global: Global;
  readonly result: Type;
  /** Without `this`. */
  readonly parameters: readonly Type[];
  readonly variadic: boolean;
  readonly defaults: (c.Expression | undefined)[];
  /** Where its default arguments are looked up. */
  readonly scope: Scope;
  readonly member?: Membership;
  /** The type of `*this`. */
  readonly self?: RecordType;
  readonly isExplicit: boolean;
  /** Its place in the table of virtual functions. */
  slot?: number;
  isPure?: boolean;
  hasBody?: boolean;
  /** Checks a body that is needed only if the function is used. */
  checkLater?: () => void;
}

export interface FunctionTemplate {
  readonly parameters: readonly Token[];
  readonly written: syntax.FunctionDefinition;
  readonly scope: Scope;
  readonly member?: Membership;
  readonly instances: Map<string, Callable>;
}

export type Candidate = Callable | FunctionTemplate;

export class Overloads implements DialectBinding {
  readonly kind = "dialect";
  readonly candidates: Candidate[] = [];

  constructor(
    readonly at: Position,
    readonly owner?: ClassInfo,
  ) {}

  get callables(): Callable[] {
    return this.candidates.filter((candidate) => "global" in candidate);
  }
}

export class Field implements DialectBinding {
  readonly kind = "dialect";

  constructor(
    readonly at: Position,
    readonly member: Membership,
    readonly isMutable: boolean,
  ) {}
}

export class ClassTemplate implements DialectBinding {
  readonly kind = "dialect";
  readonly instances = new Map<string, Type>();

  constructor(
    readonly at: Token,
    readonly parameters: readonly Token[],
    readonly written: syntax.ClassSpecifier,
    readonly scope: Scope,
  ) {}
}

/** The base or a data member of a class. */
export interface Part {
  readonly member: Member;
  readonly isBase: boolean;
  readonly initialiser?: c.Initialiser;
}

export interface ClassInfo {
  readonly at: Token;
  readonly name: string;
  readonly type: RecordType;
  /** Its own members. The parent holds those that it inherits. */
  readonly scope: Scope;
  readonly base?: ClassInfo;
  readonly enclosing?: ClassInfo;
  readonly instanceOf?: { readonly template: ClassTemplate; readonly typeArguments: readonly Type[] };
  /** The names of its friends. */
  readonly friends: Set<string>;
  readonly virtuals: Callable[];
  parts: readonly Part[];
  tablePointer?: Member;
  table?: Global;
  /** Each of these is absent if there is nothing to do, or if copying the bytes is enough. */
  implicitConstructor?: Callable;
  copyConstructor?: Callable;
  destructor?: Callable;
}

/** A checked argument, or a list of them in braces. */
export type Argument =
  | { readonly at: Position; readonly value: Expression }
  | { readonly at: Position; readonly items: readonly Argument[] };

/** `T x;`, `T x = a;`, `T x(a, b);` or `T x{a, b};`. */
export interface Initialisation {
  readonly at: Position;
  readonly form: "default" | "copy" | "direct" | "list";
  readonly given: readonly Argument[];
}

export const initialisationFrom = (argument: Argument): Initialisation =>
  "items" in argument
    ? { at: argument.at, form: "list", given: argument.items }
    : { at: argument.at, form: "copy", given: [argument] };
