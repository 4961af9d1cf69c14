import { libraryNamesIn, NameHints } from "../hints/name-hints.ts";
import { LIMITS, withCommas } from "../limits.ts";
import type { FunctionDefinition, TranslationUnit } from "../parse/syntax.ts";
import { DepthGuard, fail, type Position, type Token, type Warn } from "../preprocess/token.ts";
import { CallChecker } from "./calls.ts";
import { convertForAssignment } from "./conversions.ts";
import { DeclarationChecker } from "./declarations.ts";
import { ExpressionChecker } from "./expressions.ts";
import type { FunctionContext } from "./function-context.ts";
import { OperatorChecker } from "./operators.ts";
import { type Binding, Scope, whereIs, yieldsTo } from "./scope.ts";
import { StatementChecker } from "./statements.ts";
import { TagResolver } from "./tags.ts";
import type { Expression, Global, Local } from "./tree.ts";
import { TypeResolver } from "./type-resolver.ts";
import { type Type, VA_LIST } from "./types.ts";
import { UnsetText } from "./unset-text.ts";

export interface CheckerHost {
  readonly warn: Warn;
  /** The unit is part of the firmware. */
  readonly isLibrary?: boolean;
  /** The function of this name that a system header declares. */
  findLibraryFunction(name: string): Global | undefined;
  /** For hints at what an unknown name was meant to be. */
  readonly systemHeaders?: Readonly<Record<string, string>>;
}

/**
 * Turns syntax into the checked tree. This class holds the scopes. The rules are in parts, any of which a
 * dialect may replace with a subclass.
 */
export class Checker {
  readonly types = new TypeResolver(this);
  readonly tags = new TagResolver(this);
  readonly declarations = new DeclarationChecker(this);
  readonly expressions = new ExpressionChecker(this);
  readonly operators = new OperatorChecker(this);
  readonly calls = new CallChecker(this);
  readonly statements = new StatementChecker(this);
  readonly unsetText = new UnsetText(this);
  readonly hints = new NameHints({
    inScope: () => this.scope.visibleNames(),
    libraryHomes: () => libraryNamesIn(this.host.systemHeaders ?? {}),
  });

  readonly fileScope = new Scope();
  scope = this.fileScope;
  /** Absent outside functions. */
  function?: FunctionContext;
  /** Names with linkage, including those declared only inside a function. */
  readonly linked = new Map<string, Global>();
  /** The functions that the unit defines, even further down. */
  readonly ownFunctions = new Map<string, FunctionDefinition>();
  nodeCount = 0;

  private staticBytes = 0;
  private readonly depth = new DepthGuard(
    LIMITS.treeDepth,
    `this is too long or nested too deeply: the limit is ${LIMITS.treeDepth} operators in a chain; split it up`,
  );

  constructor(readonly host: CheckerHost) {}

  /** Gives the names with linkage, from which everything else can be reached. */
  check(unit: TranslationUnit): ReadonlyMap<string, Global> {
    for (const item of unit) {
      const at = item.specifiers.at;
      if (!this.fileScope.names.size)
        this.fileScope.names.set("__builtin_va_list", { kind: "typedef", at, type: VA_LIST });
      if (item.kind === "function") this.ownFunctions.set(item.declarator.name.text, item);
    }
    for (const item of unit) {
      if (item.kind === "function") this.declarations.defineFunction(item);
      else this.declarations.check(item);
    }
    this.declarations.completeTentativeDefinitions();
    return this.linked;
  }

  nested<Result>(at: Position, check: () => Result, cost = 1): Result {
    this.nodeCount++;
    return this.depth.within(at, check, cost);
  }

  inScope<Result>(scope: Scope, check: () => Result): Result {
    const outer = this.scope;
    this.scope = scope;
    const result = check();
    this.scope = outer;
    return result;
  }

  bind(name: Token, binding: Binding): void {
    const earlier = this.scope.names.get(name.text);
    if (earlier && earlier !== binding) {
      if (yieldsTo(name, earlier.at)) return;
      if (!yieldsTo(earlier.at, name))
        fail(name, `'${name.text}' is already declared ${whereIs(earlier.at, name)}`);
    }
    this.scope.names.set(name.text, binding);
  }

  /** The conversion of assignment. `role` names what receives the value. */
  convert(value: Expression, type: Type, at: Position, role: string): Expression {
    return convertForAssignment(value, type, at, role, this.host.warn);
  }

  newLocal(name: string, type: Type, at: Position): Local {
    if (this.function && ++this.function.localCount > LIMITS.localVariables) {
      fail(at, `a function can have at most ${withCommas(LIMITS.localVariables)} variables`);
    }
    return { kind: "local", name, type, at };
  }

  /** Counts bytes of initial data that are about to be made. */
  spendStaticBytes(at: Position, bytes: number): void {
    this.staticBytes += bytes;
    if (this.staticBytes > LIMITS.objectBytes)
      fail(at, "the program's strings and initial values do not fit in memory");
  }
}
