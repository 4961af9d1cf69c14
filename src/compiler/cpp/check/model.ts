/** What the checker knows of C++'s functions, classes and templates. */
import type { InputError } from "../../../input/diagnostics.ts";
import type { Binding, DialectBinding, Scope } from "../../check/scope.ts";
import type { Expression, Global } from "../../check/tree.ts";
import type { Member, RecordType, Type } from "../../check/types.ts";
import type * as c from "../../parse/syntax.ts";
import type { Position, Token } from "../../preprocess/token.ts";
import type * as syntax from "../syntax.ts";

export interface Membership {
  readonly owner: ClassInfo;
  readonly access: syntax.Access;
}

/** Where a function belongs. */
export interface Placement {
  /** The class or namespace that holds its name. */
  readonly home: Scope;
  /** Where the names in its parameters and its body are looked up. */
  readonly scope: Scope;
  readonly member?: Membership;
}

/** One function, method, constructor or destructor. */
export interface Callable {
  /** Its key in a scope. The name for backtraces is that of `global`. */
  readonly name: string;
  /** Its whole name with its parameters, which is the same in every file. */
  readonly linkName: string;
  readonly global: Global;
  result: Type;
  /** How the result is written, for as long as it is `auto` and no `return` has been seen. */
  undeduced?: c.TypeName;
  /** Without `this`. */
  readonly parameters: readonly Type[];
  readonly variadic: boolean;
  readonly defaults: (c.Expression | undefined)[];
  /** Where its default arguments are looked up. */
  readonly scope: Scope;
  readonly member?: Membership;
  /** The type of `*this`. */
  readonly self?: RecordType;
  readonly isExplicit?: boolean;
  readonly isVirtual?: boolean;
  /** It is `constexpr`, and takes and gives only numbers. */
  readonly isConstexpr?: boolean;
  readonly override?: Token;
  /** Its place in its class's table of virtual functions. */
  slot?: number;
  isPure?: boolean;

  body?: "written" | "default" | "delete";
  isUsed?: boolean;
  /** Checks a body that has been left for later. */
  checkBody?: () => void;
}

/** One declaration of a template. */
export interface Generic<Written> {
  readonly parameters: readonly syntax.TemplateParameter[];
  readonly written: Written;
  readonly scope: Scope;
}

export interface FunctionTemplate extends Generic<syntax.Head>, Placement {
  definition?: Generic<syntax.FunctionDefinition>;
  readonly instances: Map<string, Callable | InputError>;
  /** Why the latest arguments did not fit, if they got as far as an error. */
  failure?: InputError;
}

export type Candidate = Callable | FunctionTemplate;

export const isCallable = (candidate: Candidate): candidate is Callable => "global" in candidate;

abstract class CppBinding implements DialectBinding {
  readonly kind = "dialect";

  constructor(readonly at: Token) {}
}

export class Overloads extends CppBinding {
  private readonly declared: Candidate[] = [];
  /** Each declares one more function of the library, once something asks what the name means. */
  readonly deferred: (() => void)[] = [];

  constructor(
    at: Token,
    readonly owner?: ClassInfo,
  ) {
    super(at);
  }

  get candidates(): Candidate[] {
    if (this.deferred.length > 0) for (const declare of this.deferred.splice(0)) declare();
    return this.declared;
  }

  get isAllDeferred(): boolean {
    return this.declared.length === 0;
  }

  get callables(): Callable[] {
    return this.candidates.filter(isCallable);
  }
}

export class Field extends CppBinding {
  constructor(
    at: Token,
    readonly member: Membership,
    readonly isMutable: boolean,
  ) {
    super(at);
  }
}

export class Namespace extends CppBinding {
  constructor(
    at: Token,
    readonly scope: Scope,
  ) {
    super(at);
  }
}

/** What `Items...` stands for: types, constants, or parameters of a function. */
export class Pack extends CppBinding {
  constructor(
    at: Token,
    readonly items: readonly Binding[],
  ) {
    super(at);
  }

  /** While it is being expanded, its name means one item. So the whole is also kept, as `name...`. */
  bindIn({ names }: Scope, name = this.at.text): void {
    names.set(name, this).set(`${name}...`, this);
  }
}

/** A template of classes, of aliases or of constants. */
export class Template extends CppBinding {
  /** The general definition, and those for particular arguments. */
  readonly definitions: Generic<syntax.Declaration>[] = [];
  /** Members that are defined outside the class. */
  readonly outside: Generic<syntax.Template["item"]>[] = [];
  readonly instances = new Map<string, Binding>();

  constructor(
    at: Token,
    /** The declaration that gives the default arguments. */
    public declaration: Generic<syntax.Declaration>,
  ) {
    super(at);
  }
}

export interface Instance {
  readonly template: Template;
  /** Types and constants, as the bindings that the template's parameters get. */
  readonly values: readonly Binding[];
}

/** A base or a data member of a class. */
export interface Part {
  readonly member: Member;
  readonly base?: ClassInfo;
  readonly isVirtual?: boolean;
  readonly initialiser?: c.Initialiser;
}

/** The virtual functions that are reached through one pointer in an object. Offsets count from the whole object. */
export interface VirtualTable {
  readonly pointerOffset: number;
  /** Of the base that callers see. */
  readonly baseOffset: number;
  /** `offset` is that of the base whose method it is. */
  readonly entries: { readonly method: Callable; readonly offset: number }[];
  global?: Global;
}

export interface ClassInfo {
  readonly at: Token;
  readonly name: string;
  readonly type: RecordType;
  /** Its own members. The parent holds those that it inherits. */
  readonly scope: Scope;
  readonly bases: readonly { readonly info: ClassInfo; readonly isVirtual: boolean }[];
  /** Direct or not, in the order in which they are made. */
  virtualBases: readonly ClassInfo[];
  readonly enclosing?: ClassInfo;
  /** An instance of a template, or a class inside one: only those of its methods that are used are checked. */
  readonly isGeneric: boolean;
  /** For the class of a lambda, the name of the function that it stands in. */
  readonly lambdaIn?: string;
  /** The names of its friends. */
  readonly friends: Set<string>;
  /** Present while its members are being declared: the checks that wait for that to end. */
  waiting?: (() => void)[];
  parts: readonly Part[];
  /** The first is the one that its own methods have slots in. */
  tables: readonly VirtualTable[];
  /** For each base whose constructors it has inherited, a method that makes the rest of the object. */
  readonly finishers: Map<ClassInfo, Callable>;
  /** Each of these is absent if there is nothing to do, or if copying the bytes is enough. */
  implicitConstructor?: Callable;
  copyConstructor?: Callable;
  moveConstructor?: Callable;
  destructor?: Callable;
}

/** A checked argument, or a list of them in braces. */
export type Argument = {
  readonly at: Position;
  /** The `x` of `.x = 1` in braces. */
  readonly member?: Token;
} & ({ readonly value: Expression } | { readonly items: readonly Argument[] });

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

/** All that is given, as one argument. */
export const wholeOf = ({ at, given }: Initialisation): Argument =>
  given.length === 1 ? given[0] : { at, items: given };
