import { LIMITS } from "../limits.ts";
import type * as syntax from "../parse/syntax.ts";
import { fail, type Position, type Token } from "../preprocess/token.ts";
import { arithmetic, assign, byteSize, convert, integer, variable } from "./build.ts";
import type { Checker } from "./checker.ts";
import { Scope } from "./scope.ts";
import type { Expression, Local } from "./tree.ts";
import * as types from "./types.ts";
import { quoted, type Type } from "./types.ts";
import { GUESSED_LENGTH, unsetVariableIn } from "./variable-arrays.ts";

const SPELLINGS: readonly (readonly [Type, string])[] = [
  [types.VOID, "void"],
  [types.BOOL, "_Bool"],
  [types.CHAR, "char"],
  [types.SIGNED_CHAR, "signed char"],
  [types.UNSIGNED_CHAR, "unsigned char"],
  [types.SHORT, "short, signed short, short int, signed short int"],
  [types.UNSIGNED_SHORT, "unsigned short, unsigned short int"],
  [types.INT, "int, signed, signed int"],
  [types.UNSIGNED, "unsigned, unsigned int"],
  [types.LONG, "long, signed long, long int, signed long int"],
  [types.UNSIGNED_LONG, "unsigned long, unsigned long int"],
  [types.LONG_LONG, "long long, signed long long, long long int, signed long long int"],
  [types.UNSIGNED_LONG_LONG, "unsigned long long, unsigned long long int"],
  [types.FLOAT, "float"],
  [types.DOUBLE, "double, long double, long float"],
];
const inAnyOrder = (words: readonly string[]) => (words.length === 1 ? words[0] : words.toSorted().join(" "));
const BASIC_TYPES = new Map(
  SPELLINGS.flatMap(([type, list]) =>
    list.split(", ").map((spelling) => [inAnyOrder(spelling.split(" ")), type] as const),
  ),
);

const qualifiersIn = (words: readonly string[]) => ({
  const: words.includes("const"),
  volatile: words.includes("volatile"),
});

export interface ParameterList {
  readonly scope: Scope;
  readonly variables: readonly Local[];
  readonly sizes: readonly Expression[];
}

export interface ResolvedType {
  readonly type: Type;
  /** Assignments that work out the sizes of its variable-length arrays, to be run where it is declared. */
  readonly sizes: readonly Expression[];
  /** Of a function declared with a prototype. */
  readonly parameters?: ParameterList;
}

export function checkObjectSize(at: Position, size: number): void {
  if (size > LIMITS.objectBytes)
    fail(at, `this is too big: one object can take at most ${LIMITS.objectBytes / 2 ** 20} MiB`);
}

/** Works out the types that specifiers and declarators describe. */
export class TypeResolver {
  private prototypeDepth = 0;
  /** It is a habit, so one warning is enough. */
  private hasAssumedInt = false;

  constructor(protected readonly checker: Checker) {}

  typeName({ specifiers, declarator }: syntax.TypeName): ResolvedType {
    return this.declarator(this.base(specifiers), declarator);
  }

  /** `standsAlone` is for `struct s;`, which declares a new tag even if an outer scope has one. */
  base(specifiers: syntax.Specifiers, standsAlone = false): Type {
    const type = this.unqualifiedBase(specifiers, standsAlone);
    return specifiers.modifiers.length === 0
      ? type
      : types.qualified(type, qualifiersIn(specifiers.modifiers));
  }

  protected unqualifiedBase({ at, named, typeWords }: syntax.Specifiers, standsAlone: boolean): Type {
    const { checker } = this;
    if (!named && typeWords.length === 0) {
      if (at.text !== "main" && !this.hasAssumedInt) {
        checker.host.warn(at, "no type is given here, so 'int' is assumed");
        this.hasAssumedInt = true;
      }
      return types.INT;
    }
    if (!named) {
      return (
        BASIC_TYPES.get(inAnyOrder(typeWords)) ??
        fail(at, `'${typeWords.slice(0, 6).join(" ")}' is not a type`)
      );
    }
    if (named.kind === "typeof") return checker.nested(at, () => this.typeOf(named));
    if (named.kind === "assertion") return this.assertion(named);
    if (named.kind === "enum") return checker.tags.enumeration(named);
    if (named.kind !== "typedef-name" && named.kind !== "dialect")
      return checker.nested(at, () => checker.tags.record(named, standsAlone));
    const binding = checker.scope.find(named.at.text);
    return binding?.kind === "typedef"
      ? binding.type
      : fail(named.at, `'${named.at.text}' is not the name of a type`);
  }

  private typeOf({ at, operand }: syntax.TypeofSpecifier): Type {
    if ("kind" in operand) return this.checker.expressions.check(operand).type;
    const { type, sizes } = this.typeName(operand);
    return sizes.length === 0 ? type : fail(at, "this type cannot depend on a variable");
  }

  private assertion({ at, test, message }: syntax.Assertion): Type {
    if (this.checker.expressions.integerConstant(test, "the test of a static assertion") === 0n)
      fail(at, `this static assertion fails${message && `: ${message}`}`);
    return types.VOID;
  }

  declarator(base: Type, { derivations }: syntax.Declarator): ResolvedType {
    const sizes: Expression[] = [];
    let type = base;
    let parameters: ParameterList | undefined;
    for (let index = derivations.length - 1; index >= 0; index--) {
      const derivation = derivations[index];
      const { at } = derivation;
      parameters = undefined;
      if (derivation.kind === "pointer") {
        type = types.qualified(this.pointer(type, at), qualifiersIn(derivation.qualifiers));
      } else if (derivation.kind === "array") {
        type = this.array(type, derivation, sizes);
      } else {
        if (type.kind === "array" || type.kind === "function")
          fail(at, `a function cannot return ${quoted(type)}`);
        const variadic = derivation.kind === "function" && derivation.variadic;
        if (derivation.kind === "function")
          parameters = this.checker.nested(at, () => this.parameterList(derivation.parameters));
        const parameterTypes = parameters?.variables.map((parameter) => types.unqualified(parameter.type));
        type = { kind: "function", result: types.unqualified(type), parameters: parameterTypes, variadic };
      }
      if (types.countParts(type) > LIMITS.typeParts)
        fail(at, `this type is too complicated: the limit is ${LIMITS.typeParts} parts`);
    }
    return { type, sizes, parameters };
  }

  protected pointer(target: Type, _at: Token): Type {
    return types.pointerTo(target);
  }

  private array(
    element: Type,
    { at, length }: syntax.OfKind<syntax.Derivation, "array">,
    sizes: Expression[],
  ): Type {
    const { checker } = this;
    if (!types.isComplete(element)) {
      fail(
        at,
        element.kind === "array"
          ? "only the first size of an array may be left out"
          : `there cannot be an array of ${quoted(element)}, whose size is not known`,
      );
    }
    if (types.dimensionsOf(element) === LIMITS.dimensions)
      fail(at, `an array can have at most ${LIMITS.dimensions} dimensions`);
    if (!length) return { kind: "array", element };
    const count = length === "*" ? integer(0) : checker.expressions.constantIfPossible(length);
    if (count.type.kind !== "integer")
      fail(at, `the size of an array must be a whole number, not ${quoted(count.type)}`);
    if (count.kind === "integer" && count.value < 0n) fail(at, "the size of an array cannot be negative");
    if (count.kind === "integer" && length !== "*" && !types.isVariableLength(element)) {
      checkObjectSize(at, Number(count.value) * Math.max(1, types.sizeOf(element)));
      return { kind: "array", element, length: Number(count.value) };
    }
    if (this.prototypeDepth === 0 && (length === "*" || !checker.function)) {
      fail(at, "outside a function, the size of an array must be a constant");
    }
    const sizeVariable = checker.newLocal("", types.UNSIGNED, at);
    sizes.push(
      assign(variable(sizeVariable), arithmetic("*", this.usableLength(at, count), byteSize(element))),
    );
    return { kind: "array", element, sizeVariable };
  }

  /** On a PC, what is left in a variable with no value is nearly always a large number, so such programs work. */
  private usableLength(at: Position, count: Expression): Expression {
    const unset = unsetVariableIn(this.checker, count);
    if (!unset) return convert(count, types.UNSIGNED);
    this.checker.host.warn(
      at,
      `'${unset.name}' has no value yet, so this length is taken to be ${GUESSED_LENGTH}; declare the array after '${unset.name}' is set`,
    );
    return integer(GUESSED_LENGTH, types.UNSIGNED);
  }

  parameterList(declared: readonly syntax.TypeName[]): ParameterList {
    const { checker } = this;
    const scope = new Scope(checker.scope);
    const variables: Local[] = [];
    const sizes: Expression[] = [];
    this.prototypeDepth++;
    checker.inScope(scope, () => {
      for (const parameter of declared) {
        const { name, at } = parameter.declarator;
        const resolved = this.typeName(parameter);
        if (resolved.type.kind === "void" && declared.length === 1 && !name) return;
        variables.push(this.parameter(name, resolved.type, at));
        sizes.push(...resolved.sizes);
      }
    });
    this.prototypeDepth--;
    return { scope, variables, sizes };
  }

  parameter(name: Token | undefined, declared: Type, at: Position): Local {
    if (declared.kind === "void") fail(at, "a parameter cannot be 'void'");
    const type =
      declared.kind === "array"
        ? types.pointerTo(declared.element)
        : declared.kind === "function"
          ? types.pointerTo(declared)
          : declared;
    const parameter: Local = { kind: "local", name: name?.text ?? "", type, at };
    if (name) this.checker.bind(name, parameter);
    return parameter;
  }
}
