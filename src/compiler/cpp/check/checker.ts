import { InputError } from "../../../input/diagnostics.ts";
import { Checker, type CheckerHost } from "../../check/checker.ts";
import { type Binding, Scope } from "../../check/scope.ts";
import type { Expression, Global } from "../../check/tree.ts";
import { type Type, VA_LIST } from "../../check/types.ts";
import { LIMITS, withCommas } from "../../limits.ts";
import { fail, type Position, type Token } from "../../preprocess/token.ts";
import type { Item } from "../syntax.ts";
import { Bodies, type Routine } from "./bodies.ts";
import { CppCallChecker } from "./calls.ts";
import { Classes } from "./classes.ts";
import { Conversions } from "./conversions.ts";
import { CppDeclarationChecker } from "./declarations.ts";
import { checkDirective } from "./directives.ts";
import { Exceptions } from "./exceptions.ts";
import { CppExpressionChecker } from "./expressions.ts";
import { FunctionTemplates } from "./function-templates.ts";
import { Functions } from "./functions.ts";
import { Lookup } from "./lookup.ts";
import type { Membership } from "./model.ts";
import { Objects } from "./objects.ts";
import { Ranking } from "./ranking.ts";
import { Runtime } from "./runtime.ts";
import { CppStatementChecker } from "./statements.ts";
import { Statics } from "./statics.ts";
import { Symbols } from "./symbols.ts";
import { Templates } from "./templates.ts";
import { Temporaries } from "./temporaries.ts";
import { CppTypeResolver } from "./type-resolver.ts";

/** Where compilers of C++ differ. */
export interface Rules {
  readonly enumsAreIntegers?: boolean;
  /** As in Turbo C++, a `for` variable belongs to the block around its loop, and so hides any further out. */
  readonly loopVariablesLast?: boolean;
}

/** Checks C++ into C's tree: references become pointers, and methods become functions that take `this`. */
export class CppChecker extends Checker {
  /** All of the library, which is what `std` names. */
  readonly libraryScope = new Scope();
  override readonly fileScope: Scope = new Scope(this.libraryScope);

  override readonly types: CppTypeResolver = new CppTypeResolver(this);
  override readonly declarations: CppDeclarationChecker = new CppDeclarationChecker(this);
  override readonly expressions: CppExpressionChecker = new CppExpressionChecker(this);
  override readonly calls: CppCallChecker = new CppCallChecker(this);
  override readonly statements: CppStatementChecker = new CppStatementChecker(this);
  readonly bodies = new Bodies(this);
  readonly classes = new Classes(this);
  readonly conversions = new Conversions(this);
  readonly exceptions = new Exceptions(this);
  readonly functions = new Functions(this);
  readonly functionTemplates = new FunctionTemplates(this);
  readonly lookup = new Lookup(this);
  readonly objects = new Objects(this);
  readonly ranking = new Ranking(this);
  readonly runtime = new Runtime(this);
  readonly statics = new Statics(this);
  readonly symbols = new Symbols(this);
  readonly templates = new Templates(this);
  readonly temporaries = new Temporaries(this);

  /** Absent outside functions. */
  routine?: Routine;
  /** Inside `sizeof` and `decltype`. */
  isUnevaluated = false;
  /** The names of classes and enums, which a variable or a function may hide. */
  private readonly tagNames = new Set<Binding>();
  private readonly postponed: { readonly origin: Position; readonly check: () => void }[] = [];
  /** The place in the program that led to the library code being checked. */
  private origin?: Position;
  /** Set by an error that no `attempt` may overlook. */
  private hasFailed = false;
  private level = 0;

  constructor(
    host: CheckerHost,
    readonly rules: Rules,
  ) {
    super(host);
  }

  checkItems(items: readonly Item[]): ReadonlyMap<string, Global> {
    if (items.length > 0)
      this.libraryScope.names.set("__builtin_va_list", { kind: "typedef", at: items[0].at, type: VA_LIST });
    this.functions.expect(items);
    for (const item of items) {
      this.scope = item.at.source.isSystemHeader ? this.libraryScope : this.fileScope;
      this.item(item);
    }
    // The list grows while it is walked.
    for (const { origin, check } of this.postponed) this.onBehalfOf(origin, check);
    this.functions.finish();
    this.statics.finish();
    this.declarations.completeTentativeDefinitions();
    this.classes.finish();
    return this.linked;
  }

  /** `member` is given in the body of a class, which sees to its data members itself. */
  item(item: Item, member?: Membership): void {
    if (item.kind === "template") this.templates.declare(item, member);
    else if (item.kind === "function") this.functions.define(item, member);
    else if (item.kind === "dialect") checkDirective(this, item, member);
    else this.declarations.check(item);
  }

  /** Where the program stands that is to blame for an error at `at`. */
  originOf(at: Position): Position {
    return at.source.isSystemHeader ? (this.origin ?? at) : at;
  }

  /** Leaves a check for the end of the unit, when all that it may need has been declared. */
  postpone(at: Position, check: () => void): void {
    this.postponed.push({ origin: this.originOf(at), check });
  }

  /** Moves any error inside the library to the place in the program that led there. */
  onBehalfOf<Result>(at: Position, check: () => Result): Result {
    if (at.source.isSystemHeader) return check();
    const outer = this.origin;
    this.origin = at;
    try {
      return check();
    } catch (error) {
      const file = error instanceof InputError && typeof error.place === "object" ? error.place.file : "";
      if (error instanceof InputError && /^<.*>$/.test(file) && file !== at.source.name)
        fail(at, `${error.message} (in ${file}, as used here)`);
      throw error;
    } finally {
      this.origin = outer;
    }
  }

  /** Tries whether a template fits, which an error only says that it does not. */
  attempt<Result>(check: () => Result): Result | InputError {
    const { scope, routine, isUnevaluated, level } = this;
    const outer = { scope, routine, isUnevaluated, level, function: this.function };
    try {
      return check();
    } catch (error) {
      if (!(error instanceof InputError) || this.hasFailed) throw error;
      Object.assign(this, outer);
      return error;
    }
  }

  /** For work that cannot be done twice, so that an error in it ends even an `attempt`. */
  inEarnest<Result>(check: () => Result): Result {
    try {
      return check();
    } catch (error) {
      this.hasFailed = true;
      throw error;
    }
  }

  exceedLimit(at: Position, message: string): never {
    this.hasFailed = true;
    fail(at, message);
  }

  /** Checks something that is no part of the present function. */
  apart<Result>(scope: Scope, check: () => Result): Result {
    const { function: context, routine, isUnevaluated } = this;
    this.function = this.routine = undefined;
    this.isUnevaluated = false;
    const result = this.inScope(scope, check);
    this.function = context;
    this.routine = routine;
    this.isUnevaluated = isUnevaluated;
    return result;
  }

  unevaluated<Result>(check: () => Result): Result {
    const outer = this.isUnevaluated;
    this.isUnevaluated = true;
    const { result } = this.temporaries.around(check);
    this.isUnevaluated = outer;
    return result;
  }

  bindTag(name: Token, type: Type, scope = this.scope): void {
    if (scope.names.has(name.text)) return;
    const binding: Binding = { kind: "typedef", at: name, type };
    scope.names.set(name.text, binding);
    this.tagNames.add(binding);
  }

  /** Keeps its own count, which `attempt` can put back. */
  override nested<Result>(at: Position, check: () => Result, cost = 1): Result {
    if (++this.nodeCount > LIMITS.checkedNodes) {
      const limit = withCommas(LIMITS.checkedNodes);
      this.exceedLimit(at, `the program is too long: the limit is ${limit} expressions and statements`);
    }
    this.level += cost;
    if (this.level > LIMITS.treeDepth)
      this.exceedLimit(
        at,
        `this is too long or nested too deeply: the limit is ${LIMITS.treeDepth} levels; split it up`,
      );
    const result = check();
    this.level -= cost;
    return result;
  }

  override bind(name: Token, binding: Binding): void {
    const earlier = this.scope.names.get(name.text);
    if (earlier && this.tagNames.has(earlier)) this.scope.names.delete(name.text);
    super.bind(name, binding);
  }

  override convert(value: Expression, type: Type, at: Position, role: string): Expression {
    return this.conversions.convert({ at, value }, type, role);
  }
}
