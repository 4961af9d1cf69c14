import { addressOf, arithmetic, byteSize, convert, integer, variable } from "../../check/build.ts";
import { decay } from "../../check/conversions.ts";
import { ExpressionChecker } from "../../check/expressions.ts";
import type { Binding } from "../../check/scope.ts";
import type { Expression, Local } from "../../check/tree.ts";
import {
  BOOL,
  CHAR,
  INT,
  isComplete,
  isScalar,
  pointerTo,
  quoted,
  type Type,
  UNSIGNED,
  unqualified,
  VOID,
} from "../../check/types.ts";
import type * as c from "../../parse/syntax.ts";
import { fail, type Position, type Token } from "../../preprocess/token.ts";
import type * as syntax from "../syntax.ts";
import { isCppExpression, isForm, isName, typeIn } from "../syntax.ts";
import { rejectUnsupportedName, unsupported, withoutStd } from "../unsupported.ts";
import { castTo, checkDynamicCast, checkTrait, checkTypeid } from "./casts.ts";
import type { CppChecker } from "./checker.ts";

import { bareTemplateIn, deduceClass } from "./class-deduction.ts";
import { fold } from "./constexpr.ts";
import { checkDelete, checkNew } from "./heap.ts";
import { checkLambda } from "./lambdas.ts";
import { followMemberPointer } from "./member-pointers.ts";
import {
  type Argument,
  type ClassInfo,
  Field,
  type Initialisation,
  initialisationFrom,
  isCallable,
  Namespace,
  Overloads,
  Pack,
} from "./model.ts";
import {
  checkAssignment,
  checkBinary,
  checkComma,
  checkConditional,
  checkIndex,
  checkUnary,
} from "./operators.ts";
import { checkFold, eachOf, packCalled } from "./packs.ts";
import { dereference, followReference, isReference, memberOf, NOTHING } from "./values.ts";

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
    if (isForm(node, "braces")) return this.argument(node.list);
    if (node.kind !== "list") return { at, value: this.check(node) };
    const item = ({
      designators: [first, second],
      value,
    }: c.InitialiserList["items"][number]): Argument[] => {
      if (second || first?.kind === "index")
        unsupported(first.at, "such a designator in the braces for a class");
      return this.arguments([value]).map((argument) => ({ ...argument, member: first?.at }));
    };
    return { at, items: this.checker.nested(at, () => node.items.flatMap(item), 2) };
  }

  arguments(nodes: readonly c.Initialiser[]): Argument[] {
    return eachOf(this.checker, nodes, (node) => this.argument(node));
  }

  initialisation(at: Position, node?: c.Initialiser): Initialisation {
    if (!node) return { at, form: "default", given: [] };
    if (!isForm(node, "arguments")) return initialisationFrom(this.argument(node));
    return { at, form: "direct", given: this.arguments(node.items) };
  }

  override constantIfPossible(node: c.Expression): Expression {
    return fold(this.value(node));
  }

  override effect(node: c.Expression): Expression {
    const { at } = node;
    return this.checker.temporaries.expression(at, () =>
      this.discarded(at, isForm(node, "construct") ? this.construct(node, true) : this.check(node)),
    );
  }

  /** A new object that is not used must still be destroyed. A reference that is not used is not followed. */
  discarded(at: Position, value: Expression): Expression {
    if (value.type.kind !== "record") return decay(value);
    if (!isComplete(value.type)) fail(at, `${quoted(value.type)} has not been defined`);
    return convert(addressOf(this.checker.temporaries.materialise(at, value)), VOID);
  }

  override condition(node: c.Expression): Expression {
    return this.checker.temporaries.expression(node.at, () => this.truth(node));
  }

  /** A condition whose temporaries last to the end of the statement. */
  truth(node: c.Expression): Expression {
    const value = this.check(node);
    const converted = this.checker.conversions.byOperator(node.at, value, undefined, true);
    return super.condition(this.checked(node.at, converted ?? value));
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
      case "sizeof-value":
        return checker.unevaluated(() => super.dispatch(node));
      case "sizeof-type": {
        const { type, sizes } = checker.types.typeName(node.type);
        return isReference(type) && sizes.length === 0 ? byteSize(type.target) : super.dispatch(node);
      }
      case "compound-literal": {
        const { type } = checker.types.typeName(node.type);
        return type.kind === "record" && !checker.objects.isPlain(type)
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
      case "this":
        return addressOf(this.thisObject(at) ?? this.lacksObject(at, "'this' can be used only in a method"));
      case "name":
        return this.meaningOf(node, checker.lookup.resolve(node));
      case "member":
        return this.member(this.objectOf(node.access, node.name.owner), node.access.name);
      case "destroy": {
        const object = this.objectOf(node.access, undefined, true);
        return checker.objects.destroy(at, object, true) ?? convert(this.discarded(at, object), VOID);
      }
      case "braces":
      case "arguments":
      case "expansion":
        return fail(at, "a list of values cannot be used here");
      case "construct":
        return this.construct(node);
      case "new":
        return checkNew(checker, node);
      case "delete":
        return checkDelete(checker, node);
      case "dynamic_cast":
        return checkDynamicCast(checker, node);
      case "typeid":
        return checkTypeid(checker, node);
      case "through":
        return followMemberPointer(checker, node);
      case "throw":
        return checker.exceptions.throw(node);
      case "begin":
      case "end":
        return this.rangeEnd(at, node.form, node.range);
      case "lambda":
        return checkLambda(checker, node);
      case "fold":
        return checkFold(checker, node);
      case "pack-size":
        return integer(packCalled(checker, at).items.length, UNSIGNED);
      case "trait":
        return checkTrait(checker, node);
    }
  }

  protected override name(at: Token): Expression {
    const { rules, scope, lookup } = this.checker;
    const lasting =
      rules.loopVariablesLast && !at.source.isSystemHeader ? scope.findLoopVariable(at.text) : undefined;
    const binding = lasting ?? lookup.find(at.text);
    const isOwn = binding && (at.source.isSystemHeader || !binding.at.source.isSystemHeader);
    return this.meaningOf(
      { at },
      isOwn ? binding : (this.checker.function?.loopVariables.get(at.text) ?? binding),
    );
  }

  private meaningOf(name: syntax.Name, found: Binding | undefined): Expression {
    const { checker } = this;
    const { at } = name;
    if (!found) return checker.functions.declareAhead(at.text) ? this.name(at) : this.undeclared(at);
    if (found instanceof Overloads) return this.function(name, found);
    const binding = name.templateArguments ? checker.templates.instanceFor(name, found) : found;
    if (binding instanceof Field) {
      const { owner } = binding.member;
      const object =
        this.implicitObject(at, owner) ??
        (owner.lambdaIn === undefined
          ? this.lacksObject(
              at,
              `'${at.text}' belongs to an object of '${owner.name}', and there is none here`,
            )
          : this.notCaptured(at));
      return this.field(object, at, binding);
    }
    if (binding.kind === "enumerator") return binding.value;
    if (binding instanceof Pack) fail(at, `'${at.text}' is a pack, so it needs '...' after it`);
    if (binding.kind === "typedef" || binding.kind === "dialect")
      fail(
        at,
        `'${at.text}' is a ${binding instanceof Namespace ? "namespace" : "type"}, but a value is needed here`,
      );
    if (binding.kind === "global") binding.firstUse ??= checker.originOf(at);
    else if (this.isOuter(at, binding)) return binding.constant ?? this.notCaptured(at);
    return followReference(at, variable(binding));
  }

  /** Whether it is a variable of a function around the present lambda or local class. */
  private isOuter({ text }: Token, local: Local): boolean {
    const { routine, isUnevaluated } = this.checker;
    return !isUnevaluated && routine?.callable.member?.owner.scope.find(text) === local;
  }

  private notCaptured(at: Token): never {
    const isInLambda = this.checker.routine?.callable.member?.owner.lambdaIn !== undefined;
    const remedy = isInLambda ? "; name it in the lambda's [ ], or write [&]" : "";
    fail(at, `'${at.text}' belongs to the function around this one${remedy}`);
  }

  private lacksObject(at: Position, message: string): never {
    const owner = this.checker.routine?.callable.member?.owner;
    const isInMethod = owner?.lambdaIn !== undefined && owner.enclosing;
    fail(
      at,
      isInMethod ? "this needs the object of the method around the lambda; put 'this' in its [ ]" : message,
    );
  }

  /** A function that is named without being called. What receives it may yet choose another of its overloads. */
  private function(name: syntax.Name, { candidates, owner }: Overloads): Expression {
    const { functions, functionTemplates, templates, conversions, lookup } = this.checker;
    const { at, templateArguments } = name;
    const explicit = templateArguments && templates.arguments(templateArguments);
    const all = (owner ? candidates : lookup.functions(name)).flatMap((candidate) => {
      if (isCallable(candidate)) return explicit ? [] : [candidate];
      return (explicit && functionTemplates.instance(at, candidate, [], explicit)?.callable) ?? [];
    });
    const callables = all.filter(({ self }) => !self);
    if (all.length === 0)
      fail(at, `'${at.text}' is a template, so it needs its arguments here, as in ${at.text}<int>`);
    if (callables.length === 0) fail(at, `'${at.text}' is a function; is '()' missing after it?`);
    const value = variable(functions.use(callables[0], at));
    conversions.alternatives.set(value, callables);
    return value;
  }

  /** Fails, but for `__func__`. */
  undeclared(name: Token): Expression {
    rejectUnsupportedName(name);
    return super.name({ ...name, text: withoutStd(name.text) });
  }

  /** `*this`, which in a lambda is that of the method around it. */
  thisObject(at: Position): Expression | undefined {
    const { routine } = this.checker;
    const owner = routine?.callable.member?.owner;
    const object = routine?.thisPointer && dereference(at, variable(routine.thisPointer));
    if (!object || owner?.lambdaIn === undefined) return object;
    const captured = owner.parts.find(({ member }) => member.name === "this");
    return captured && dereference(at, memberOf(object, captured.member));
  }

  /** The object that a member of this class belongs to when it is named on its own. */
  implicitObject(at: Position, owner: ClassInfo): Expression | undefined {
    const { routine, conversions, isUnevaluated } = this.checker;
    const isCapture = owner.lambdaIn !== undefined && routine?.thisPointer;
    const object = isCapture ? dereference(at, variable(isCapture)) : this.thisObject(at);
    if (object && conversions.canReferTo(object.type, owner.type)) return object;
    return isUnevaluated ? dereference(at, integer(0, pointerTo(owner.type))) : undefined;
  }

  /** What stands before the `.` or is pointed to before the `->`, seen as the class `owner` if one is named. */
  objectOf(
    { at, object: written, name }: Written<"member">,
    owner?: syntax.Owner,
    mayBePointer = false,
  ): Expression {
    const { checker } = this;
    let object = this.check(written);
    if (at.text === "->") object = checker.operators.dereference(at, this.pointerFrom(at, object, name));
    else if (object.type.kind === "pointer" && !mayBePointer)
      fail(at, `this is a pointer, so write '->${name.text}', not '.${name.text}'`);
    if (object.type.kind === "record") object = checker.temporaries.materialise(at, object);
    if (!owner || owner === "file") return object;
    const type = checker.lookup.owner(owner);
    if (type instanceof Namespace || !checker.conversions.canReferTo(object.type, type))
      fail(name, `'${owner.at.text}' is not a base of ${quoted(object.type)}`);
    return checker.classes.partOf(at, object, type);
  }

  private pointerFrom(at: Token, value: Expression, name: Token): Expression {
    if (value.type.kind !== "record") return decay(value);
    const next =
      this.checker.calls.operator(at, "->", [{ at, value }]) ??
      fail(at, `this is not a pointer, so write '.${name.text}', not '->${name.text}'`);
    return this.checker.nested(at, () => this.pointerFrom(at, next, name), 4);
  }

  protected override memberAccess(node: Written<"member">): Expression {
    return this.member(this.objectOf(node), node.name);
  }

  override member(object: Expression, at: Token): Expression {
    const { classes } = this.checker;
    const info = classes.of(object.type);
    const binding = info && classes.find(info, at.text);
    if (binding instanceof Field) return this.field(object, at, binding);
    if (binding) return this.meaningOf({ at }, binding);
    if (!info) return super.member(object, at);
    const known = [info.scope, info.scope.parent].flatMap((scope) => [...(scope?.names.keys() ?? [])]);
    fail(
      at,
      `${quoted(object.type)} has no member called '${at.text}'${this.checker.hints.forMember(at, known)}`,
    );
  }

  private field(object: Expression, name: Token, { member, isMutable }: Field): Expression {
    const { classes } = this.checker;
    classes.requireAccess(name, name.text, member);
    const value = super.member(classes.partOf(name, object, member.owner.type), name);
    return followReference(name, isMutable ? { ...value, type: unqualified(value.type) } : value);
  }

  protected override cast(node: Written<"cast">): Expression {
    const { type, sizes } = this.checker.types.typeName(node.type);
    return sizes.length > 0
      ? super.cast(node)
      : castTo(this.checker, node.at, type, this.check(node.operand));
  }

  override converted(at: Token, operand: Expression, type: Type): Expression {
    return super.converted(at, operand, type);
  }

  /** A class called `line` leaves `line(…);` to the library, even if it has such a constructor. */
  private construct(
    { at, type: specifiers, initialiser }: syntax.Form<syntax.Expression, "construct">,
    isUnused = false,
  ): Expression {
    const { checker } = this;
    const template = bareTemplateIn(checker, specifiers);
    const type = template
      ? deduceClass(checker, template, specifiers, initialiser)
      : checker.types.base(specifiers);
    const initialisation = this.initialisation(at, initialiser);
    const { form, given } = initialisation;
    const info = checker.classes.of(type);
    const name = typeIn(specifiers, "named");
    const mayBeCall = name && form === "direct" && !at.source.isSystemHeader && !isName(name.owner);
    if (
      mayBeCall &&
      (isUnused || name.owner || !(info && checker.ranking.constructorFor(info, initialisation)))
    ) {
      const call = checker.calls.libraryFunctionLike(name.at, given);
      if (call) return call;
    }
    if (given.length === 1 && "value" in given[0] && !info) return castTo(checker, at, type, given[0].value);
    if (type.kind === "void" && given.length === 0) return NOTHING;
    if (isScalar(type) && !isReference(type))
      return checker.conversions.convert({ at, items: given }, type, "the cast");
    return type.kind === "record"
      ? checker.objects.create(type, initialisation)
      : fail(at, `${quoted(type)} cannot be made here`);
  }

  private rangeEnd(at: Token, end: "begin" | "end", range: c.Expression): Expression {
    const value = this.check(range);
    const { type } = value;
    if (type.kind === "array" && isComplete(type))
      return end === "begin" ? decay(value) : arithmetic("+", decay(value), convert(byteSize(type), INT));
    if (!this.checker.classes.overloads(type, end))
      fail(at, `this kind of 'for' needs an array or a container, not ${quoted(type)}`);
    const callee: c.Expression = {
      kind: "member",
      at: { ...at, text: "." },
      object: range,
      name: { ...at, text: end },
    };
    return this.check({ kind: "call", at, callee, arguments: [] });
  }
}
