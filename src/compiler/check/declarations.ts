import { nearestName } from "../../input/suggest.ts";
import { didYouMean } from "../hints/name-hints.ts";
import type * as syntax from "../parse/syntax.ts";
import { fail, type Position, type Token } from "../preprocess/token.ts";
import { byteSize, convert, isConstant, variable } from "./build.ts";
import type { Checker } from "./checker.ts";
import { FunctionContext } from "./function-context.ts";
import { checkInitialiser } from "./initialisers.ts";
import { whereIs, yieldsTo } from "./scope.ts";
import { toStaticData } from "./static-data.ts";
import type { Expression, Global, InitialValue, Local, Statement } from "./tree.ts";
import type { ParameterList } from "./type-resolver.ts";
import {
  compatible,
  composite,
  describe,
  type FunctionType,
  INT,
  isArithmetic,
  isComplete,
  isVariableLength,
  isVariablyModified,
  promotedArgument,
  quoted,
  type Type,
} from "./types.ts";
import { fillVariableArray } from "./variable-arrays.ts";

export interface Declared {
  readonly specifiers: syntax.Specifiers;
  readonly declarator: syntax.NamedDeclarator;
  readonly type: Type;
  readonly initialiser?: syntax.Initialiser;
}

const evaluations = (at: Position, values: readonly Expression[]): Statement[] =>
  values.map((value) => ({ kind: "evaluate", at, value }));

export function requireComplete({ name, at, type }: Local | Global): void {
  if (isComplete(type)) return;
  if (type.kind === "array") fail(at, `the array '${name}' needs a size between its brackets`);
  fail(
    at,
    type.kind === "void"
      ? `the variable '${name}' cannot be 'void'`
      : `'${name}' cannot be made, because ${quoted(type)} has not been defined${tagHint(type, at)}`,
  );
}

/** A misspelt tag declares a new struct, and shows only here. */
function tagHint(type: Type, { source }: Position): string {
  const tag = describe(type).replace(/.* /, "");
  const defined = Array.from(
    source.text.matchAll(/\b(?:struct|union|class)\s+(\w+)\s*\{/g),
    ([, name]) => name,
  );
  return didYouMean(tag, nearestName(tag, defined));
}

/** Lets `const int n = 3` be used where C asks for a constant, as it can be in C++. */
export function noteConstant(symbol: Local | Global, values: readonly InitialValue[]): void {
  const { type } = symbol;
  const value = values.at(0)?.value;
  if (type.const && !type.volatile && isArithmetic(type) && value && isConstant(value))
    symbol.constant = value;
}

/** `void f();` may stand for any parameters, even those that a call without a prototype would widen. */
const completesPrototype = (earlier: Type, later: Type): boolean =>
  earlier.kind === "function" &&
  later.kind === "function" &&
  !earlier.parameters &&
  compatible(earlier.result, later.result);

export class DeclarationChecker {
  constructor(protected readonly checker: Checker) {}

  /** Gives what must be done when control reaches the declaration. */
  check({ specifiers, declarators }: syntax.Declaration): Statement[] {
    const { types } = this.checker;
    const base = types.base(specifiers, declarators.length === 0);
    return declarators.flatMap(({ declarator, initialiser }) => {
      const { type, sizes } = types.declarator(base, declarator);
      return [
        ...evaluations(declarator.at, sizes),
        ...this.declare({ specifiers, declarator, type, initialiser }),
      ];
    });
  }

  protected declare(declared: Declared): Statement[] {
    const { checker } = this;
    const { specifiers, declarator, type, initialiser } = declared;
    const { name } = declarator;
    const storage = specifiers.storage?.text;
    const isLocal = checker.function !== undefined && storage !== "extern";
    if (
      initialiser &&
      (storage === "typedef" || type.kind === "function" || (checker.function && !isLocal))
    ) {
      fail(name, `'${name.text}' cannot be given a value here`);
    }
    if (storage === "typedef") this.declareTypedef(name, type);
    else if (type.kind === "function") this.declareLinked(declared);
    else if (isLocal && storage !== "static") return this.automaticWithValues(declared);
    else if (isVariableLength(type))
      fail(name, `the size of the ${storage} array '${name.text}' must be a constant`);
    else if (isLocal) this.declareStaticLocal(declared);
    else if (initialiser) this.initialise(this.declareLinked(declared), initialiser, name);
    else if (storage === "extern") this.declareLinked(declared);
    else this.declareLinked(declared).tentative = true;
    return [];
  }

  private declareTypedef(name: Token, type: Type): void {
    const earlier = this.checker.scope.names.get(name.text);
    if (earlier?.kind === "typedef" && compatible(earlier.type, type)) return;
    if (type.kind === "record") type.record.name ??= name.text;
    this.checker.bind(name, { kind: "typedef", at: name, type });
  }

  /** Unlike `declareAutomatic`, this takes values for a variable-length array, as g++ does. */
  protected automaticWithValues(declared: Declared): Statement[] {
    const { type, initialiser } = declared;
    const made = this.declareAutomatic(
      isVariableLength(type) ? { ...declared, initialiser: undefined } : declared,
    );
    if (made.kind !== "allocate" || !initialiser) return [made];
    return [made, ...evaluations(made.at, fillVariableArray(this.checker, made.variable, initialiser))];
  }

  protected declareAutomatic({ declarator: { name }, type, initialiser }: Declared): Statement {
    const { checker } = this;
    const { scope } = checker;
    const local = checker.newLocal(name.text, type, name);
    checker.bind(name, local);
    scope.variables.push(local);
    if (isVariableLength(type)) {
      if (initialiser)
        fail(name, `the size of '${name.text}' is not a constant, so it cannot be initialised`);
      const below = scope.lastArray;
      checker.function?.arrays.set(local, below);
      scope.lastArray = local;
      return { kind: "allocate", at: name, variable: local, size: byteSize(type), below };
    }
    const values = initialiser && this.initialValues(local, initialiser);
    requireComplete(local);
    return { kind: "declare", at: name, variable: local, values };
  }

  private declareStaticLocal({ declarator: { name }, type, initialiser }: Declared): void {
    const { checker } = this;
    const owner = checker.function?.name;
    const global: Global = {
      kind: "global",
      name: name.text,
      at: name,
      type,
      external: false,
      owner,
      tentative: true,
    };
    checker.bind(name, global);
    if (initialiser) this.initialise(global, initialiser, name);
    requireComplete(global);
  }

  /** Also completes the symbol's type, if it is an array of no stated size. */
  initialValues(symbol: Local | Global, initialiser: syntax.Initialiser): readonly InitialValue[] {
    if (symbol.type.kind !== "array") requireComplete(symbol);
    const { type, values } = checkInitialiser(this.checker, symbol, initialiser);
    symbol.type = type;
    noteConstant(symbol, values);
    this.checker.unsetText.noteInitialValues(symbol, values);
    return values;
  }

  initialise(global: Global, initialiser: syntax.Initialiser, at: Position): void {
    this.beginDefinition(global, at);
    global.data = toStaticData(this.checker, this.initialValues(global, initialiser));
  }

  private beginDefinition(global: Global, at: Position): void {
    if (global.data || global.definition)
      fail(at, `'${global.name}' is already defined ${whereIs(global.at, at)}`);
    global.at = at;
  }

  /** Declares a function or an object that other declarations of the same name also refer to. */
  protected declareLinked({ specifiers, declarator, type }: Declared, defines = false): Global {
    const { checker } = this;
    const { name } = declarator;
    const storage = specifiers.storage?.text;
    if (!checker.function && (storage === "auto" || storage === "register"))
      fail(name, `'${storage}' can be used only inside a function`);
    if (isVariablyModified(type)) fail(name, `the type of '${name.text}' cannot depend on a variable`);

    const inlineOnly = specifiers.modifiers.includes("inline") && storage !== "extern";
    const fresh: Global = {
      kind: "global",
      name: name.text,
      at: name,
      type,
      external: storage !== "static",
      inlineOnly,
    };
    const earlier = checker.linked.get(name.text);
    const isDefinition = defines || (type.kind !== "function" && storage !== "extern");
    const global = earlier ? this.redeclare(earlier, fresh, isDefinition) : fresh;
    global.interrupt ||= [...specifiers.attributes, ...declarator.attributes].includes("interrupt");
    if (!global.displaced) checker.linked.set(name.text, global);
    checker.bind(name, global);
    return global;
  }

  private redeclare(earlier: Global, later: Global, isDefinition: boolean): Global {
    const agrees = compatible(earlier.type, later.type);
    if (
      yieldsTo(earlier.at, later.at) &&
      (!agrees || !later.external || (earlier.definition && isDefinition))
    ) {
      earlier.displaced = true;
      return later;
    }
    if (yieldsTo(later.at, earlier.at) && (!agrees || !earlier.external || isDefinition))
      return { ...later, displaced: true };

    const where = whereIs(earlier.at, later.at);
    const { name, type } = later;
    if (agrees) {
      earlier.type = composite(earlier.type, type);
    } else if (!earlier.implicit && completesPrototype(earlier.type, type)) {
      earlier.type = type;
    } else if (!earlier.implicit) {
      fail(later.at, `this does not match '${describe(earlier.type, name)}', declared ${where}`);
    } else if (
      type.kind === "function" &&
      type.result.kind === "void" &&
      compatible(earlier.type, { ...type, result: INT })
    ) {
      earlier.type = type;
    } else {
      fail(
        later.at,
        `'${name}' is called ${where}, before it is declared; put '${describe(type, name)};' above that call`,
      );
    }
    if (yieldsTo(earlier.at, later.at) && isDefinition) earlier.at = later.at;
    earlier.implicit = false;
    earlier.external &&= later.external;
    earlier.inlineOnly &&= later.inlineOnly;
    return earlier;
  }

  completeTentativeDefinitions(): void {
    for (const global of this.checker.linked.values()) {
      if (!global.tentative) continue;
      if (global.type.kind === "array" && !isComplete(global.type)) {
        this.checker.host.warn(global.at, `the array '${global.name}' has no size, so it gets one element`);
        global.type = { ...global.type, length: 1 };
      }
      requireComplete(global);
    }
  }

  defineFunction(written: syntax.FunctionDefinition): void {
    const { checker } = this;
    const { specifiers, declarator } = written;
    const { name } = declarator;
    const resolved = checker.types.declarator(checker.types.base(specifiers), declarator);
    if (resolved.type.kind !== "function" || specifiers.storage?.text === "typedef")
      fail(name, "only a function can have a body");
    const list = resolved.parameters ?? this.oldStyleParameters(written);
    const type = resolved.parameters ? resolved.type : this.oldStyleType(name, resolved.type, list);
    if (type.result.kind !== "void" && !isComplete(type.result))
      fail(name, `${quoted(type.result)} has not been defined`);

    // An old-style definition gives no prototype, but one that came before it still has to agree.
    const earlier = checker.linked.get(name.text)?.type;
    const hasPrototype = earlier?.kind === "function" && earlier.parameters;
    const outer = checker.function;
    const global = outer
      ? this.declareNested(name, type)
      : this.declareLinked({ specifiers, declarator, type: hasPrototype ? type : resolved.type }, true);
    this.beginDefinition(global, name);
    if (global.interrupt && (list.variables.length > 0 || type.result.kind !== "void")) {
      fail(name, "an interrupt handler must take no parameters and return void");
    }

    const context = new FunctionContext(name.text, type);
    const nodesBefore = checker.nodeCount;
    const { parameters, prologue } = receiveParameters(list, type);
    context.enclosing = outer && { context: outer, scope: checker.scope };
    list.scope.lastArray = undefined;
    checker.function = context;
    const body = checker.statements.block(() => {
      const statements = checker.statements.list(written.body.items);
      return [
        ...prologue,
        ...context.lent.save(name),
        ...statements,
        ...context.lent.restore(written.body.end),
      ];
    }, list.scope);
    checker.function = outer;
    context.checkGotos();
    global.definition = {
      type,
      parameters,
      body,
      end: written.body.end,
      inline: specifiers.modifiers.includes("inline"),
      hasGotos: context.labels.size > 0,
      hasVariableLengthArrays: context.arrays.size > 0,
      nodeCount: checker.nodeCount - nodesBefore,
    };
  }

  /** A function inside another takes the place of any prototype that came before it in the same block. */
  private declareNested(name: Token, type: FunctionType): Global {
    const { checker } = this;
    const earlier = checker.scope.names.get(name.text);
    if (earlier?.kind === "global" && earlier.type.kind === "function" && !earlier.definition)
      return Object.assign(earlier, { type, external: false });
    const global: Global = { kind: "global", name: name.text, at: name, type, external: false };
    checker.bind(name, global);
    return global;
  }

  private oldStyleParameters({ declarator, oldStyleParameters }: syntax.FunctionDefinition): ParameterList {
    const { types } = this.checker;
    const [signature] = declarator.derivations;
    const names = signature.kind === "old-style-function" ? signature.names : [];
    const declared = types.parameterList(
      oldStyleParameters.flatMap(({ specifiers, declarators }) =>
        declarators.map(({ declarator }) => ({ specifiers, declarator })),
      ),
    );
    for (const { name, at } of declared.variables) {
      if (!names.some(({ text }) => text === name))
        fail(at, `'${name}' is not a parameter of '${declarator.name.text}'`);
    }
    const variables = this.checker.inScope(declared.scope, () =>
      names.map((name, index) => {
        if (names.findIndex(({ text }) => text === name.text) < index)
          fail(name, `there are two parameters called '${name.text}'`);
        return (
          declared.variables.find((local) => local.name === name.text) ?? types.parameter(name, INT, name)
        );
      }),
    );
    return { ...declared, variables };
  }

  /** Callers pass promoted arguments, unless a prototype came first. */
  private oldStyleType(name: Token, type: FunctionType, { variables }: ParameterList): FunctionType {
    const unpromoted = { ...type, parameters: variables.map((local) => local.type) };
    const earlier = this.checker.linked.get(name.text)?.type;
    if (earlier?.kind === "function" && earlier.parameters && compatible(earlier, unpromoted))
      return unpromoted;
    return { ...type, parameters: unpromoted.parameters.map(promotedArgument) };
  }
}

/** A parameter that arrives as another type than it was declared with becomes a variable set from it. */
function receiveParameters(
  { scope, variables, sizes }: ParameterList,
  type: FunctionType,
): { parameters: Local[]; prologue: Statement[] } {
  const prologue: Statement[] = [];
  const parameters = variables.map((local, index): Local => {
    requireComplete(local);
    const { at } = local;
    const passed = type.parameters?.[index] ?? local.type;
    if (compatible(passed, local.type)) return local;
    const received: Local = { kind: "local", name: "", at, type: passed };
    const value = convert(variable(received), local.type);
    scope.variables.push(local);
    prologue.push({
      kind: "declare",
      at,
      variable: local,
      values: [{ at, offset: 0, type: local.type, value }],
    });
    return received;
  });
  return {
    parameters,
    prologue: [...prologue, ...(sizes.length > 0 ? evaluations(variables[0].at, sizes) : [])],
  };
}
