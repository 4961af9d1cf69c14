import { InputError } from "../../../input/diagnostics.ts";
import { Checker } from "../../check/checker.ts";
import { type Binding, Scope } from "../../check/scope.ts";
import type { Expression, Global } from "../../check/tree.ts";
import { type Type, VA_LIST } from "../../check/types.ts";
import { LIMITS, withCommas } from "../../limits.ts";
import { fail, type Position, type Token } from "../../preprocess/token.ts";
import type { Item } from "../syntax.ts";
import { withoutStd } from "../unsupported.ts";
import { CppCallChecker } from "./calls.ts";
import { Classes } from "./classes.ts";
import { Conversions } from "./conversions.ts";
import { CppDeclarationChecker } from "./declarations.ts";
import { CppExpressionChecker } from "./expressions.ts";
import { Functions, type Routine } from "./functions.ts";
import { Objects } from "./objects.ts";
import { Ranking } from "./ranking.ts";
import { CppStatementChecker } from "./statements.ts";
import { Statics } from "./statics.ts";
import { Templates } from "./templates.ts";
import { Temporaries } from "./temporaries.ts";
import { CppTypeResolver } from "./type-resolver.ts";

class LibraryScope extends Scope {
  override find(name: string): Binding | undefined {
    return super.find(withoutStd(name));
  }
}

/** Checks C++ into C's tree: references become pointers, and methods become functions that take `this`. */
export class CppChecker extends Checker {
  override readonly types: CppTypeResolver = new CppTypeResolver(this);
  override readonly declarations: CppDeclarationChecker = new CppDeclarationChecker(this);
  override readonly expressions: CppExpressionChecker = new CppExpressionChecker(this);
  override readonly calls: CppCallChecker = new CppCallChecker(this);
  override readonly statements: CppStatementChecker = new CppStatementChecker(this);
  readonly classes = new Classes(this);
  readonly conversions = new Conversions(this);
  readonly functions = new Functions(this);
  readonly objects = new Objects(this);
  readonly ranking = new Ranking(this);
  readonly statics = new Statics(this);
  readonly templates = new Templates(this);
  readonly temporaries = new Temporaries(this);

  readonly libraryScope: Scope = new LibraryScope();
  override readonly fileScope: Scope = new Scope(this.libraryScope);
  /** Absent outside functions. */
  routine?: Routine;
  /** The names of classes and enums, which a variable or a function may hide. */
  private readonly tagNames = new Set<Binding>();
  private readonly postponed: { readonly origin: Position; readonly check: () => void }[] = [];
  /** The place in the program that led to the library code being checked. */
  private origin?: Position;

  checkItems(items: readonly Item[]): ReadonlyMap<string, Global> {
    if (items.length > 0)
      this.libraryScope.names.set("__builtin_va_list", { kind: "typedef", at: items[0].at, type: VA_LIST });
    this.functions.expect(items);
    for (const item of items) {
      this.scope = this.outermostScopeAt(item.at);
      if (item.kind === "template") this.templates.declare(item);
      else if (item.kind === "function") this.functions.define(item);
      else this.declarations.check(item);
    }
    // The list grows while it is walked.
    for (const { origin, check } of this.postponed) this.onBehalfOf(origin, check);
    this.functions.requireDefinitions();
    this.statics.finish();
    this.declarations.completeTentativeDefinitions();
    return this.linked;
  }

  outermostScopeAt(at: Position): Scope {
    return at.source.isSystemHeader ? this.libraryScope : this.fileScope;
  }

  /** Leaves a check for the end of the unit, when all that it may need has been declared. */
  postpone(at: Position, check: () => void): void {
    this.postponed.push({ origin: at.source.isSystemHeader ? (this.origin ?? at) : at, check });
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

  /** Checks something that is no part of the present function. */
  apart<Result>(scope: Scope, check: () => Result): Result {
    const outer = { function: this.function, routine: this.routine };
    this.function = this.routine = undefined;
    const result = this.inScope(scope, check);
    Object.assign(this, outer);
    return result;
  }

  bindTag(name: Token, type: Type, scope = this.scope): void {
    if (scope.names.has(name.text)) return;
    const binding: Binding = { kind: "typedef", at: name, type };
    scope.names.set(name.text, binding);
    this.tagNames.add(binding);
  }

  override nested<Result>(at: Position, check: () => Result, cost?: number): Result {
    if (this.nodeCount > LIMITS.checkedNodes)
      fail(
        at,
        `the program is too long: the limit is ${withCommas(LIMITS.checkedNodes)} expressions and statements`,
      );
    return super.nested(at, check, cost);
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
