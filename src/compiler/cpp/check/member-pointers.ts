/** A pointer to a member is a pointer to a function that takes the object. For data, that gives a reference. */
import { addressOf, variable } from "../../check/build.ts";
import type { Expression, Global } from "../../check/tree.ts";
import { pointerTo, quoted, type Type, unqualified } from "../../check/types.ts";
import { fail, type Token } from "../../preprocess/token.ts";
import type { Form, Name, Expression as Written } from "../syntax.ts";
import { unsupported } from "../unsupported.ts";
import type { CppChecker } from "./checker.ts";
import { type Argument, Field, Namespace, Overloads } from "./model.ts";

import { dereference, displaced, functionType, referenceTo, temporary } from "./values.ts";

export function memberPointerTo(owner: Type, member: Type): Type {
  if (member.kind !== "function")
    return pointerTo({ ...functionType(referenceTo(member), pointerTo(owner)), member: "data" });
  return pointerTo({
    ...member,
    parameters: [pointerTo(owner), ...(member.parameters ?? [])],
    member: "method",
  });
}

/** `&Owner::name`. Undefined unless that belongs to an object. */
export function addressOfMember(checker: CppChecker, name: Name): Expression | undefined {
  const { lookup, runtime, classes, expressions, symbols } = checker;
  const { at } = name;
  const owner = name.owner && name.owner !== "file" ? lookup.owner(name.owner) : undefined;
  if (!owner || owner instanceof Namespace) return undefined;
  const binding = lookup.resolve(name);
  const [method, another] = binding instanceof Overloads ? binding.callables.filter(({ self }) => self) : [];
  if (another) unsupported(at, "pointers to overloaded methods");
  const addressAs = (routine: Global, member: Type) => {
    const linkName = `&${symbols.spell(owner)}::${at.text}`;
    return addressOf(variable(runtime.single(linkName, () => routine)), memberPointerTo(owner, member));
  };
  if (method?.self && method.member) {
    classes.requireAccess(at, at.text, method.member);
    const [offset, self] = [classes.route(owner, method.self)?.offset ?? 0, pointerTo(method.self)];
    const routine = runtime.forwarder(at, method, (object) => displaced(object, offset, self), true);
    return addressAs(routine, functionType(method.result, ...method.parameters));
  }
  if (!(binding instanceof Field)) return undefined;
  const object = temporary(at, pointerTo(owner));
  const part = expressions.member(dereference(at, variable(object)), at);
  const value = checker.operators.address(at, part);
  return addressAs(
    runtime.function(at, `&${at.text}`, [{ kind: "return", at, value }], [object], value.type),
    part.type,
  );
}

/** `object.*pointer` or `object->*pointer`, and the arguments if it is called. */
export function followMemberPointer(
  checker: CppChecker,
  node: Form<Written, "through">,
  given?: () => Argument[],
): Expression {
  const { expressions, calls } = checker;
  const { at } = node;
  const name: Token = { ...at, text: "*" };
  const whole = expressions.objectOf({ kind: "member", at, object: node.object, name });
  // The pointer does not tell whether its method is const, and a const object may call any.
  const object = { at, value: addressOf(whole, pointerTo(unqualified(whole.type))) };
  const pointer = expressions.value(node.pointer);
  const kind =
    pointer.type.kind === "pointer" && pointer.type.target.kind === "function" && pointer.type.target.member;
  if (!kind) fail(at, `'${at.text}*' needs a pointer to a member, but this is ${quoted(pointer.type)}`);
  if (kind === "method")
    return calls.callValue(at, pointer, [
      object,
      ...(given?.() ?? fail(at, "this is a method; is '()' missing after it?")),
    ]);
  const part = calls.callValue(at, pointer, [object]);
  return given ? calls.callValue(at, part, given()) : part;
}
