/** Namespaces, `using` and `static_assert`. */
import { isConstant, isTrue } from "../../check/build.ts";
import { knownAbsence } from "../../hints/name-hints.ts";
import { fail } from "../../preprocess/token.ts";
import { type Directive, type Form, isName, type Name } from "../syntax.ts";
import { rejectUnsupportedName, withoutStd } from "../unsupported.ts";
import type { CppChecker } from "./checker.ts";
import { isTypeOrNamespace } from "./lookup.ts";
import { Field, type Membership, Namespace, Overloads } from "./model.ts";
import { inheritConstructors } from "./special-members.ts";

export function checkDirective(checker: CppChecker, node: Directive, member?: Membership): void {
  switch (node.form) {
    case "namespace":
      defineNamespace(checker, node);
      break;
    case "namespace-alias":
      checker.scope.names.set(node.at.text, namespaceCalled(checker, node.name));
      break;
    case "using-namespace":
      // The library's names, those of its literals included, are visible as it is.
      if (
        !/^std$|^(std::)?(\w+_)?literals$/.test(node.name.at.text) ||
        checker.lookup.find(node.name.at.text)
      )
        checker.lookup.open(namespaceCalled(checker, node.name));
      break;
    case "using":
      adopt(checker, node.name, member);
      break;
    case "static_assert": {
      // One that calls a `constexpr` function cannot be worked out before the program runs, and is let pass.
      const test = checker.unevaluated(() => checker.expressions.condition(node.test));
      if (isConstant(test) && !isTrue(test))
        fail(node.at, `this static assertion fails${node.message ? `: ${node.message.text}` : ""}`);
      break;
    }
    case "deferred":
      defer(checker, node, member);
      break;
    case "instantiation":
      checker.templates.instantiate(node.declaration);
  }
}

function defer(checker: CppChecker, { at, item }: Form<Directive, "deferred">, member?: Membership): void {
  const { scope } = checker;
  const declare = () => (member ? checker.classes.member(item(), member) : checker.item(item()));
  checker.functions
    .overloadsFor(at, scope, member?.owner)
    .deferred.push(() => checker.inEarnest(() => checker.apart(scope, declare)));
}

function defineNamespace(
  checker: CppChecker,
  { at, name, isInline, items }: Form<Directive, "namespace">,
): void {
  const { lookup, symbols, scope } = checker;
  const key = name ?? { ...at, text: "(unnamed)" };
  const earlier = scope.names.get(key.text);
  const namespace = earlier instanceof Namespace ? earlier : lookup.newNamespace(key);
  if (namespace !== earlier) {
    checker.bind(key, namespace);
    symbols.nameScope(namespace.scope, name && symbols.inScope(scope, name.text));
  }
  if (!name || isInline) lookup.open(namespace);
  checker.inScope(namespace.scope, () => {
    for (const item of items) checker.item(item);
  });
}

function namespaceCalled(checker: CppChecker, name: Name): Namespace {
  const { at } = name;
  if (at.text === "std") return new Namespace(at, checker.libraryScope);
  const binding = checker.lookup.resolve(name, isTypeOrNamespace);
  if (binding instanceof Namespace) return binding;
  rejectUnsupportedName(at);
  fail(
    at,
    `'${at.text}' is not the name of a namespace${knownAbsence(at.text) ?? checker.hints.forName(at)}`,
  );
}

/** `using Owner::name;` */
function adopt(checker: CppChecker, name: Name, member?: Membership): void {
  const { scope, lookup } = checker;
  const { owner } = name;
  const at = { ...name.at, text: withoutStd(name.at.text) };
  if (member && isName(owner) && withoutStd(owner.at.text) === at.text) {
    inheritConstructors(checker, member.owner, at, checker.types.named(owner));
    return;
  }
  const isFromLibrary = at.text !== name.at.text;
  const binding = lookup.resolve(name);
  if (isFromLibrary && (!binding || scope === checker.fileScope)) return;
  if (!binding) checker.expressions.undeclared(at);
  else if (binding instanceof Overloads)
    checker.functions.overloadsFor(at, scope, member?.owner).candidates.push(...binding.candidates);
  else if (binding instanceof Field && member?.access === "public")
    checker.bind(at, new Field(at, { ...binding.member, access: member.access }, binding.isMutable));
  else if (scope.names.get(at.text) !== binding) checker.bind(at, binding);
}
