/** The constructors, destructor and assignments that a class gets without asking. */
import { addressOf } from "../../check/build.ts";
import type { Expression, Statement } from "../../check/tree.ts";
import { compatible, innermostElement, quoted, type Type, VOID } from "../../check/types.ts";
import { fail, type Position, respelled, type Token } from "../../preprocess/token.ts";
import { type Body, CONSTRUCTOR, DESTRUCTOR, emptyBody } from "../syntax.ts";
import type { Source } from "./bodies.ts";
import type { CppChecker } from "./checker.ts";
import { isTypeOrNamespace } from "./lookup.ts";
import {
  type Callable,
  type ClassInfo,
  type Initialisation,
  isCallable,
  Overloads,
  type Part,
} from "./model.ts";
import { leastArguments } from "./ranking.ts";
import {
  constant,
  evaluateAll,
  expiring,
  isReference,
  isRvalueReference,
  memberOf,
  referenceTo,
  referent,
} from "./values.ts";
import { unlessMade } from "./virtual-bases.ts";
import { assignSlot, setTables } from "./virtuals.ts";

export const ASSIGNMENT = "operator=";

export function declaredMethods(info: ClassInfo, name: string): Callable[] {
  const binding = info.scope.names.get(name);
  return binding instanceof Overloads ? binding.callables.filter(({ member }) => member?.owner === info) : [];
}

const takesOwnClass = (method: Callable): boolean =>
  method.member !== undefined &&
  method.parameters.length > 0 &&
  leastArguments(method) <= 1 &&
  compatible(referent(method.parameters[0]), method.member.owner.type);

export function addSpecialMembers(checker: CppChecker, info: ClassInfo): void {
  const { functions, objects, classes } = checker;
  const { at, type, parts } = info;
  const hasHiddenParts = info.tables.length > 0 || info.virtualBases.length > 0;
  const someClass = (test: (part: ClassInfo) => unknown) =>
    type.record.keyword !== "union" &&
    parts.some(({ member }) => {
      const part = classes.of(innermostElement(member.type));
      return part && test(part);
    });
  const written = (name: string, moves: boolean) =>
    declaredMethods(info, name).find(
      (method) => takesOwnClass(method) && isRvalueReference(method.parameters[0]) === moves,
    );
  const [copy, move, copyAssignment, moveAssignment] = [CONSTRUCTOR, ASSIGNMENT].flatMap((name) => [
    written(name, false),
    written(name, true),
  ]);
  const [destructor] = declaredMethods(info, DESTRUCTOR);
  if (copy && !isReference(copy.parameters[0]))
    fail(copy.global.at, "a copy constructor must take a reference: add '&'");

  const isMoveOnly = move || moveAssignment;
  const implicit = (name: string, result: Type, moves: boolean) => {
    const method = functions.implicit(info, name, result, [
      moves ? referenceTo(type, "&&") : referenceTo(constant(type)),
    ]);
    if (isMoveOnly) method.body = "delete";
    return method;
  };
  const movesParts =
    !copy && !copyAssignment && !isMoveOnly && !destructor && someClass((part) => part.moveConstructor);

  const hasWork =
    hasHiddenParts ||
    parts.some(({ initialiser }) => initialiser) ||
    someClass((part) => objects.needsConstruction(part.type));
  const constructors = classes.overloads(type, CONSTRUCTOR)?.candidates ?? [];
  if (hasWork && constructors.every(({ member }) => member?.owner !== info))
    info.implicitConstructor = functions.implicit(info, CONSTRUCTOR, VOID, []);

  info.destructor = destructor;
  // Each of the library's containers is several classes deep, and most have nothing to add to their base's destructor.
  const destroyed = parts.filter(({ member }) => classes.of(innermostElement(member.type))?.destructor);
  if (at.source.isSystemHeader && !hasHiddenParts && destroyed.length === 1)
    info.destructor ??= destroyed[0].base?.destructor;
  if (!info.destructor && someClass((part) => part.destructor)) {
    info.destructor = functions.implicit(info, DESTRUCTOR, VOID, []);
    assignSlot(info, info.destructor);
  }

  const needsCopy =
    hasHiddenParts || info.destructor || isMoveOnly || someClass((part) => part.copyConstructor);
  info.copyConstructor = copy ?? (needsCopy ? implicit(CONSTRUCTOR, VOID, false) : undefined);
  info.moveConstructor = move ?? (movesParts ? implicit(CONSTRUCTOR, VOID, true) : undefined);

  const hasAssignment = ({ scope }: ClassInfo) => scope.names.has(ASSIGNMENT);
  if (copyAssignment || !(info.copyConstructor || hasAssignment(info) || someClass(hasAssignment))) return;
  const { candidates } = functions.overloadsFor(respelled(at, ASSIGNMENT), info.scope, info);
  for (const moves of movesParts ? [false, true] : [false])
    candidates.push(implicit(ASSIGNMENT, referenceTo(type), moves));
}

/** What a method does that is `= default`, or that the class has without asking. */
export function defaultSource(checker: CppChecker, method: Callable): Source {
  const { objects, classes } = checker;
  const { name, member, parameters, global } = method;
  const { at } = global;
  if (member && parameters.length === 0 && (name === CONSTRUCTOR || name === DESTRUCTOR))
    return { body: () => emptyBody({ ...member.owner.at, ...at }) };
  if (!member || !takesOwnClass(method) || (name !== CONSTRUCTOR && name !== ASSIGNMENT))
    fail(at, `'${global.name}' cannot be '= default'`);
  const { owner } = member;
  return {
    statements(self, [given]) {
      const other = isRvalueReference(parameters[0]) ? expiring(given) : given;
      const pairFor = ({ member, base, isVirtual }: Part): [Expression, Expression] =>
        base && isVirtual
          ? [classes.partOf(at, self, base.type), classes.partOf(at, other, base.type)]
          : [memberOf(self, member), memberOf(other, member)];
      if (name === CONSTRUCTOR) {
        const shared = owner.virtualBases.map((base) => {
          const copying = objects.copy(at, classes.partOf(at, self, base.type), other, true);
          return unlessMade(checker, at, owner, self, base, evaluateAll(at, copying));
        });
        const own = owner.parts.flatMap((part) =>
          part.isVirtual ? [] : objects.copy(at, ...pairFor(part), part.base !== undefined),
        );
        return [...shared, ...evaluateAll(at, [...own, ...setTables(checker, owner, self)])];
      }
      const pairs = owner.parts.map(pairFor);
      const assignments = checker.temporaries.statements(at, () =>
        evaluateAll(
          at,
          pairs.map((pair) => checker.expressions.discarded(at, objects.assign(at, ...pair))),
        ),
      );
      return [...assignments, { kind: "return", at, value: addressOf(self) }];
    },
  };
}

/** `using Base::Base;` */
export function inheritConstructors(checker: CppChecker, info: ClassInfo, at: Token, type: Type): void {
  const { functions, classes } = checker;
  const base =
    info.bases.find((direct) => direct.info === classes.of(type))?.info ??
    fail(at, `${quoted(type)} is not a base of '${info.name}'`);
  const inherited = classes
    .overloads(type, CONSTRUCTOR)
    ?.candidates.filter((one) => !isCallable(one) || !takesOwnClass(one));
  if (!inherited) return;
  functions.overloadsFor(respelled(at, CONSTRUCTOR), info.scope, info).candidates.push(...inherited);
  const statements = (self: Expression) => initialiseParts(checker, info, self, at, new Map(), base);
  info.finishers.set(
    base,
    functions.implicit(info, `(rest after ${base.at.text})`, VOID, [], { statements }),
  );
}

/** What is left to do when the constructor that has run was inherited from `owner`. */
export function finishObject(
  checker: CppChecker,
  at: Position,
  info: ClassInfo,
  target: Expression,
  owner: ClassInfo,
): Expression[] {
  const { classes, calls } = checker;
  const [base, callable] = [...info.finishers].find(([base]) => classes.route(base.type, owner.type)) ?? [];
  if (!base || !callable) return [];
  const inner = finishObject(checker, at, base, classes.partOf(at, target, base.type), owner);
  return [...inner, calls.invoke(at, { callable, object: target, given: [] })];
}

/** What a constructor does before its body. */
export function constructParts(
  checker: CppChecker,
  info: ClassInfo,
  self: Expression,
  { initialisers, block }: Body,
): Statement[] {
  const { objects, temporaries, expressions, lookup, types, classes } = checker;
  const given = new Map<Part | ClassInfo, () => Initialisation>();
  const inner: Statement[] = [];
  for (const { name, value } of initialisers) {
    const { at } = name;
    const check = () => expressions.initialisation(at, value);
    const field = name.owner ? undefined : info.parts.find(({ member }) => member.name === at.text);
    if (!field && info.type.record.layout?.paths.has(at.text)) {
      // A member of an unnamed union.
      inner.push(
        ...temporaries.statements(at, () =>
          evaluateAll(at, objects.initialise(expressions.member(self, at), check())),
        ),
      );
      continue;
    }
    const named =
      !field && lookup.resolve(name, isTypeOrNamespace) ? classes.of(types.named(name)) : undefined;
    if (named === info)
      return temporaries.statements(at, () => evaluateAll(at, objects.initialise(self, check(), true)));
    const part =
      field ??
      info.virtualBases.find((base) => base === named) ??
      info.parts.find(({ base }) => base && base === named);
    if (!part) fail(at, `'${at.text}' is neither a member nor a direct base of '${info.name}'`);
    given.set(part, check);
  }
  return [...initialiseParts(checker, info, self, block.at, given), ...inner];
}

/** The virtual bases come first and the other bases next. Then the tables of virtual functions are set, and the members follow. */
function initialiseParts(
  checker: CppChecker,
  info: ClassInfo,
  self: Expression,
  at: Token,
  written: ReadonlyMap<Part | ClassInfo, () => Initialisation>,
  alreadyMade?: ClassInfo,
): Statement[] {
  const { objects, temporaries, expressions, classes, ranking } = checker;
  const isUnion = info.type.record.keyword === "union";
  const make = (target: Expression, key: Part | ClassInfo, { base, initialiser }: Omit<Part, "member">) =>
    alreadyMade && base === alreadyMade
      ? []
      : temporaries.statements(at, () => {
          const initialisation =
            written.get(key)?.() ??
            checker.inScope(info.scope, () => expressions.initialisation(at, initialiser));
          return evaluateAll(
            initialisation.at,
            objects.initialise(target, initialisation, base !== undefined),
          );
        });
  // One that needs arguments, and is given none here, is left to the class that inherits it directly.
  const canMake = (base: ClassInfo) =>
    written.has(base) ||
    info.bases.some((direct) => direct.info === base) ||
    !objects.needsConstruction(base.type) ||
    ranking.constructorFor(base, { at, form: "default", given: [] });
  const shared = info.virtualBases
    .filter(canMake)
    .map((base) =>
      unlessMade(checker, at, info, self, base, make(classes.partOf(at, self, base.type), base, { base })),
    );
  const made = info.parts.map((part) =>
    part.isVirtual || (isUnion && !written.has(part) && !part.initialiser)
      ? []
      : make(memberOf(self, part.member), part, part),
  );
  return [
    ...shared,
    ...made.toSpliced(info.bases.length, 0, evaluateAll(at, setTables(checker, info, self))).flat(),
  ];
}
