/** A lambda is an object of a class of its own, whose members are what it captures. */
import { addressOf, variable } from "../../check/build.ts";
import type { Expression } from "../../check/tree.ts";
import {
  compatible,
  isVariableLength,
  isVariablyModified,
  pointerTo,
  type RecordType,
  type Type,
} from "../../check/types.ts";
import type { Token } from "../../preprocess/token.ts";
import { type Capture, CONVERSION, type Form, type Expression as Written } from "../syntax.ts";
import { unsupported } from "../unsupported.ts";
import type { CppChecker } from "./checker.ts";
import { standIn } from "./function-templates.ts";
import { type Callable, type ClassInfo, Field, isCallable, Pack } from "./model.ts";
import { decayed, functionType, memberOf, referenceTo } from "./values.ts";

type Lambda = Form<Written, "lambda">;

export function checkLambda(checker: CppChecker, node: Lambda): Expression {
  const { classes, objects, routine } = checker;
  const { at } = node;
  const captured = [...node.captures, ...capturesByDefault(checker, node)].map((capture) => {
    const value = checker.expressions.check(capture.value);
    return { at: capture.at, name: capture.at.text, type: memberTypeFor(capture, value), value };
  });

  const name = `lambda at line ${at.line}`;
  const outer = routine?.callable;
  const outerName = outer?.global.name.replace(/::lambda at line \d+$/, "");
  const type: RecordType = {
    kind: "record",
    record: { keyword: "struct", name: outerName ? `${outerName}::${name}` : name },
  };
  const lambdaIn = outer?.member?.owner.lambdaIn ?? outer?.name ?? "";
  const info = checker.inEarnest(() =>
    classes.build({ at: { ...at, text: "lambda" }, type, bases: [], isGeneric: false, lambdaIn }, (owner) => {
      const member = { owner, access: "public" } as const;
      for (const { at } of captured) checker.bind(at, new Field(at, member, false));
      checker.item(node.call, member);
      return captured;
    }),
  );

  return objects.make(at, type, (target) =>
    captured.flatMap(({ at, value }, index) =>
      objects.initialise(memberOf(target, info.parts[index].member), {
        at,
        form: "direct",
        given: [{ at, value }],
      }),
    ),
  );
}

/** What `[=]` and `[&]` add: the variables that the body names, and `this`. */
function capturesByDefault(checker: CppChecker, { at, byDefault, captures, outerNames }: Lambda): Capture[] {
  if (!byDefault || !checker.routine) return [];
  const isVariable = (name: Token) => {
    const binding = checker.lookup.find(name.text);
    if (binding instanceof Pack && binding.items.some(({ kind }) => kind === "local"))
      unsupported(name, "capturing a pack");
    if (binding instanceof Field) return binding.member.owner.lambdaIn !== undefined;
    return binding?.kind === "local" && !binding.constant;
  };
  const named = outerNames.filter(isVariable).map(
    (name): Capture => ({
      at: name,
      isByReference: byDefault.text === "&",
      value: { kind: "name", at: name },
    }),
  );
  const self = { ...at, text: "this" };
  const value: Written = { kind: "dialect", form: "this", at: self };
  const all = checker.expressions.thisObject(at)
    ? [...named, { at: self, isByReference: false, value }]
    : named;
  return all.filter((capture) => !captures.some((other) => other.at.text === capture.at.text));
}

function memberTypeFor({ at, isByReference, value: written }: Capture, { type }: Expression): Type {
  // The length of such an array is known only to the function that it is in.
  if (isByReference && type.kind === "array" && !isVariablyModified(type.element))
    return referenceTo(isVariableLength(type) ? { kind: "array", element: type.element } : type);
  if (isVariablyModified(type))
    unsupported(at, "capturing an array whose size is not a constant, but for one row by reference");
  if (isByReference) return referenceTo(type);
  return written.at === at && type.kind !== "function" ? type : decayed(type);
}

/** The conversion of a lambda that captures nothing to a pointer to a function, which may be of a wanted type. */
export function conversionToPointer(
  checker: CppChecker,
  info: ClassInfo,
  wanted?: Type,
): Callable | undefined {
  const { functions, runtime, classes, ranking } = checker;
  const { at } = info;
  const [candidate] = classes.overloads(info.type, "operator()")?.candidates ?? [];
  const signature =
    wanted?.kind === "pointer" && wanted.target.kind === "function" ? wanted.target : undefined;
  if (info.lambdaIn === undefined || info.parts.length > 0 || (wanted && !signature)) return undefined;
  const given = signature?.parameters?.map((type) => standIn(at, type));
  const call = isCallable(candidate)
    ? candidate
    : given && ranking.best(at, [{ candidate, given }])?.callable;
  if (!call) return undefined;
  if (call.undeduced) functions.checkNow(call);
  const pointer = pointerTo(functionType(call.result, ...call.parameters));
  if (wanted && !compatible(pointer, wanted)) return undefined;
  return functions.implicit(info, CONVERSION, pointer, [], {
    statements: () => [
      { kind: "return", at, value: addressOf(variable(runtime.forwarder(at, call)), pointer) },
    ],
  });
}
