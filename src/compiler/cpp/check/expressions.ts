import { addressOf, arithmetic, byteSize, convert, integer, variable } from "../../check/build.ts";
import { decay } from "../../check/conversions.ts";
import { ExpressionChecker } from "../../check/expressions.ts";
import { isLvalue } from "../../check/operators.ts";
import type { Binding } from "../../check/scope.ts";
import type { Expression } from "../../check/tree.ts";
import {
  BOOL,
  CHAR,
  INT,
  isScalar,
  pointerTo,
  quoted,
  type Type,
  unqualified,
  VOID,
} from "../../check/types.ts";
import type * as c from "../../parse/syntax.ts";
import { fail, type Position, type Token } from "../../preprocess/token.ts";
import type * as syntax from "../syntax.ts";
import { isCppExpression } from "../syntax.ts";
import { rejectUnsupportedName, unsupported } from "../unsupported.ts";
import type { CppChecker } from "./checker.ts";
import { checkDelete, checkNew } from "./heap.ts";
import {
  type Argument,
  type ClassInfo,
  Field,
  type Initialisation,
  initialisationFrom,
  Overloads,
} from "./model.ts";
import {
  checkAssignment,
  checkBinary,
  checkComma,
  checkConditional,
  checkIndex,
  checkUnary,
} from "./operators.ts";
import { dereference, followReference, isReference, viewAs } from "./values.ts";

type Written<Kind extends c.Expression["kind"]> = c.OfKind<c.Expression, Kind>;

export class CppExpressionChecker extends ExpressionChecker {
  declare protected readonly checker: CppChecker;
  private readonly alreadyChecked = new WeakMap<c.Expression, Expression>();

  /** Syntax that stands for a checked value, for those of C's rules that check their own operands. */
  checked(at: Token, value: Expression): c.Expression {
    const node: c.Expression = { kind: "dialect", at };
    this.alreadyChecked.set(node, value);
    return node;
  }

  argument(node: c.Initialiser): Argument {
    const { at } = node;
    if (isCppExpression(node) && node.form === "braces") return this.argument(node.list);
    if (node.kind !== "list") return { at, value: this.check(node) };
    const item = ({ designators, value }: c.InitialiserList["items"][number]) =>
      designators.length > 0
        ? unsupported(designators[0].at, "named members in these braces")
        : this.argument(value);
    return { at, items: this.checker.nested(at, () => node.items.map(item), 2) };
  }

  initialisation(at: Position, node?: c.Initialiser): Initialisation {
    if (!node) return { at, form: "default", given: [] };
    if (!isCppExpression(node) || node.form !== "arguments") return initialisationFrom(this.argument(node));
    return { at, form: "direct", given: node.items.map((item) => this.argument(item)) };
  }

  override effect(node: c.Expression): Expression {
    const { temporaries } = this.checker;
    const { at } = node;
    return temporaries.expression(at, () => {
      const value =
        isCppExpression(node) && node.form === "construct" ? this.construct(node, true) : this.value(node);
      // A reference that is not used is not followed.
      if (value.type.kind === "record") return convert(addressOf(temporaries.materialise(at, value)), VOID);
      return value;
    });
  }

  override condition(node: c.Expression): Expression {
    const { temporaries, conversions } = this.checker;
    return temporaries.expression(node.at, () => {
      const value = this.check(node);
      return super.condition(
        this.checked(node.at, conversions.byOperator(node.at, value, undefined, true) ?? value),
      );
    });
  }

  protected override dispatch(node: c.Expression): Expression {
    const { checker } = this;
    switch (node.kind) {
      case "dialect":
        return isCppExpression(node)
          ? this.cpp(node)
          : (this.alreadyChecked.get(node) ?? super.dispatch(node));
      case "character": {
        const value = super.dispatch(node);
        return value.kind === "integer" && value.value === BigInt.asIntN(8, value.value)
          ? convert(value, CHAR)
          : value;
      }
      case "binary":
        return checkBinary(checker, node);
      case "assign":
        return checkAssignment(checker, node);
      case "prefix":
      case "postfix":
        return checkUnary(checker, node);
      case "index":
        return checkIndex(checker, node);
      case "conditional":
        return checkConditional(checker, node);
      case "comma":
        return checkComma(checker, node);
      case "compound-literal": {
        const { type } = checker.types.typeName(node.type);
        return type.kind === "record"
          ? checker.objects.create(type, this.initialisation(node.at, node.initialiser))
          : super.dispatch(node);
      }
      default:
        return super.dispatch(node);
    }
  }

  private cpp(node: syntax.Expression): Expression {
    const { checker } = this;
    const { at } = node;
    switch (node.form) {
      case "true":
      case "false":
        return integer(node.form === "true", BOOL);
      case "nullptr":
        return integer(0, pointerTo(VOID));
      case "this": {
        const pointer = checker.routine?.thisPointer ?? fail(at, "'this' can be used only in a method");
        return { kind: "convert", type: pointer.type, operand: variable(pointer) };
      }
      case "name":
        return this.meaningOf(at, this.lookUp(at, node.owner));
      case "member":
        return this.member(this.objectOf(node.access, node.owner), node.access.name);
      case "braces":
      case "arguments":
        return fail(at, "a list of values cannot be used here");
      case "construct":
        return this.construct(node);
      case "new":
        return checkNew(checker, node);
      case "delete":
        return checkDelete(checker, node);
      case "begin":
      case "end":
        return this.rangeEnd(at, node.form, node.range);
    }
  }

  lookUp(name: Token, owner?: syntax.NamedType | "file"): Binding | undefined {
    const { checker } = this;
    if (owner === "file") return checker.fileScope.find(name.text);
    return owner ? checker.types.memberOf(owner, name) : checker.scope.find(name.text);
  }

  protected override name(name: Token): Expression {
    const binding = this.lookUp(name);
    const isOwn = binding && (name.source.isSystemHeader || !binding.at.source.isSystemHeader);
    return this.meaningOf(
      name,
      isOwn ? binding : (this.checker.function?.loopVariables.get(name.text) ?? binding),
    );
  }

  private meaningOf(name: Token, binding: Binding | undefined): Expression {
    const { checker } = this;
    if (!binding) return checker.functions.declareAhead(name.text) ? this.name(name) : this.undeclared(name);
    if (binding instanceof Field) {
      const { owner } = binding.member;
      const object =
        this.implicitObject(name, owner) ??
        fail(name, `'${name.text}' belongs to an object of '${owner.name}', and there is none here`);
      return this.field(object, name, binding);
    }
    if (binding instanceof Overloads) {
      const callable = binding.callables.find(({ self }) => !self);
      if (callable) return variable(checker.functions.use(callable, name));
      fail(name, `'${name.text}' is a function; is '()' missing after it?`);
    }
    if (binding.kind === "enumerator") return binding.value;
    if (binding.kind === "typedef" || binding.kind === "dialect")
      fail(name, `'${name.text}' is a type, but a value is needed here`);
    if (binding.kind === "global") binding.firstUse ??= name;
    return followReference(name, variable(binding));
  }

  /** Fails, but for `__func__`. */
  undeclared(name: Token): Expression {
    rejectUnsupportedName(name);
    return super.name(name);
  }

  /** `*this`, if it is an object of this class. */
  implicitObject(at: Position, { type }: ClassInfo): Expression | undefined {
    const pointer = this.checker.routine?.thisPointer;
    const object = pointer && dereference(at, variable(pointer));
    return object && this.checker.conversions.canReferTo(object.type, type) ? object : undefined;
  }

  /** What stands before the `.` or is pointed to before the `->`, seen as the class `owner` if one is named. */
  objectOf({ at, object: written, name }: Written<"member">, owner?: syntax.NamedType): Expression {
    const { checker } = this;
    let object = this.check(written);
    if (at.text === "->") {
      if (object.type.kind === "record")
        object =
          checker.calls.operator(at, "->", [{ at, value: object }]) ??
          fail(at, `this is not a pointer, so write '.${name.text}', not '->${name.text}'`);
      object = checker.operators.dereference(at, decay(object));
    } else if (object.type.kind === "pointer") {
      fail(at, `this is a pointer, so write '->${name.text}', not '.${name.text}'`);
    }
    if (object.type.kind === "record") object = checker.temporaries.materialise(at, object);
    const type = owner ? checker.types.named(owner) : object.type;
    if (!checker.conversions.canReferTo(object.type, type))
      fail(name, `${quoted(type)} is not a base of ${quoted(object.type)}`);
    return viewAs(at, object, type);
  }

  protected override memberAccess(node: Written<"member">): Expression {
    return this.member(this.objectOf(node), node.name);
  }

  override member(object: Expression, name: Token): Expression {
    const { classes } = this.checker;
    const info = classes.of(object.type);
    const binding = info && classes.find(info, name.text);
    if (binding instanceof Field) return this.field(object, name, binding);
    return binding ? this.meaningOf(name, binding) : super.member(object, name);
  }

  private field(object: Expression, name: Token, { member, isMutable }: Field): Expression {
    this.checker.classes.requireAccess(name, name.text, member);
    const value = super.member(viewAs(name, object, member.owner.type), name);
    return followReference(name, isMutable ? { ...value, type: unqualified(value.type) } : value);
  }

  protected override cast(node: Written<"cast">): Expression {
    const { type, sizes } = this.checker.types.typeName(node.type);
    return sizes.length > 0 ? super.cast(node) : this.castTo(node.at, type, this.check(node.operand));
  }

  private castTo(at: Token, type: Type, value: Expression): Expression {
    const { objects, conversions, temporaries } = this.checker;
    if (isReference(type)) {
      const address = isLvalue(value)
        ? convert(this.checker.operators.address(at, value), type)
        : this.checker.convert(value, type, at, "the cast");
      return dereference(at, address);
    }
    if (type.kind === "record") return objects.create(type, { at, form: "direct", given: [{ at, value }] });
    const source = value.type.kind === "record" ? temporaries.materialise(at, value) : value;
    return this.converted(at, decay(conversions.byOperator(at, source, type, true) ?? source), type);
  }

  /** A class called `line` leaves `line(…);` to the library, even if it has such a constructor. */
  private construct(
    { at, type: specifiers, initialiser }: Extract<syntax.Expression, { form: "construct" }>,
    isUnused = false,
  ): Expression {
    const { checker } = this;
    const type = checker.types.base(specifiers);
    const initialisation = this.initialisation(at, initialiser);
    const { form, given } = initialisation;
    const info = checker.classes.of(type);
    if (form === "direct" && (isUnused || !(info && checker.ranking.constructorFor(info, initialisation)))) {
      const call = checker.calls.libraryFunctionLike(at, given);
      if (call) return call;
    }
    if (given.length === 1 && "value" in given[0] && !info) return this.castTo(at, type, given[0].value);
    if (isScalar(type) && !isReference(type))
      return checker.conversions.convert({ at, items: given }, type, "the cast");
    return type.kind === "record"
      ? checker.objects.create(type, initialisation)
      : fail(at, `${quoted(type)} cannot be made here`);
  }

  private rangeEnd(at: Token, end: "begin" | "end", range: c.Expression): Expression {
    const value = this.check(range);
    const { type } = value;
    if (type.kind === "array")
      return end === "begin" ? decay(value) : arithmetic("+", decay(value), convert(byteSize(type), INT));
    if (!this.checker.classes.overloads(type, end))
      fail(at, `this kind of 'for' needs an array, a vector or a string, not ${quoted(type)}`);
    const callee: c.Expression = {
      kind: "member",
      at: { ...at, text: "." },
      object: range,
      name: { ...at, text: end },
    };
    return this.check({ kind: "call", at, callee, arguments: [] });
  }
}
