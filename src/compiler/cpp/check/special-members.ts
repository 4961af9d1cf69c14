/** Virtual functions, and the constructors, destructor and assignment that a class gets without asking. */
import { addressOf, assign, variable } from "../../check/build.ts";
import type { Expression, Global, Statement } from "../../check/tree.ts";
import { compatible, innermostElement, pointerTo, type Type, VOID } from "../../check/types.ts";
import { fail, type Position } from "../../preprocess/token.ts";
import { type Body, CONSTRUCTOR, DESTRUCTOR } from "../syntax.ts";
import type { CppChecker } from "./checker.ts";
import { type Callable, type ClassInfo, Overloads } from "./model.ts";
import { constant, memberOf, referenceTo, referent, sameTypes } from "./values.ts";

const ASSIGNMENT = "operator=";
/** The slot of a function that is declared virtual, until its class is complete. */
export const UNASSIGNED_SLOT = -1;

function declared({ scope }: ClassInfo, name: string): Callable[] {
  const binding = scope.names.get(name);
  return binding instanceof Overloads ? binding.callables : [];
}

function assignSlot({ virtuals }: ClassInfo, method: Callable): void {
  const overridden = virtuals.findIndex(
    ({ name, parameters, self }) =>
      name === method.name &&
      sameTypes(parameters, method.parameters) &&
      !self?.const === !method.self?.const,
  );
  if (!method.self || (overridden < 0 && method.slot === undefined)) return;
  method.slot = overridden < 0 ? virtuals.length : overridden;
  virtuals[method.slot] = method;
}

export function assignSlots(info: ClassInfo): void {
  for (const name of info.scope.names.keys())
    for (const method of declared(info, name)) assignSlot(info, method);
}

export function addSpecialMembers(checker: CppChecker, info: ClassInfo): void {
  const { functions, objects, classes } = checker;
  const { at, type, parts, tablePointer } = info;
  const someClass = (test: (part: ClassInfo) => unknown) =>
    type.record.keyword !== "union" &&
    parts.some(({ member }) => {
      const part = classes.of(innermostElement(member.type));
      return part && test(part);
    });
  const takesOwnClass = ({ parameters }: Callable) =>
    parameters.length === 1 && compatible(referent(parameters[0]), type);
  const source = [referenceTo(constant(type))];
  const emptyBody = (): Body => ({ initialisers: [], block: { kind: "block", at, end: at, items: [] } });
  const empty = (name: string) => functions.implicit(info, name, VOID, [], { body: emptyBody });

  const hasWork = tablePointer || parts.some(({ initialiser }) => initialiser);
  if (
    !info.scope.names.has(CONSTRUCTOR) &&
    (hasWork || someClass((part) => objects.needsConstruction(part.type)))
  )
    info.implicitConstructor = empty(CONSTRUCTOR);

  info.destructor = declared(info, DESTRUCTOR).at(0);
  if (!info.destructor && someClass((part) => part.destructor)) {
    info.destructor = empty(DESTRUCTOR);
    assignSlot(info, info.destructor);
  }

  info.copyConstructor = declared(info, CONSTRUCTOR).find(takesOwnClass);
  if (info.copyConstructor?.parameters[0].kind === "record")
    fail(info.copyConstructor.global.at, "a copy constructor must take a reference: add '&'");
  if (
    !info.copyConstructor &&
    (tablePointer || info.destructor || someClass((part) => part.copyConstructor))
  ) {
    info.copyConstructor = functions.implicit(info, CONSTRUCTOR, VOID, source, {
      statements: (self, other) => [
        ...evaluateAll(
          at,
          parts.flatMap(({ member }) => objects.copy(at, memberOf(self, member), memberOf(other, member))),
        ),
        ...evaluateAll(at, setTable(checker, info, self)),
      ],
    });
  }

  const needsAssignment =
    info.copyConstructor ||
    info.scope.names.has(ASSIGNMENT) ||
    someClass((part) => part.scope.names.has(ASSIGNMENT));
  if (needsAssignment && !declared(info, ASSIGNMENT).some(takesOwnClass)) {
    const assignment = functions.implicit(info, ASSIGNMENT, referenceTo(type), source, {
      statements: (self, other) => [
        ...evaluateAll(
          at,
          parts.map(({ member }) => objects.assign(at, memberOf(self, member), memberOf(other, member))),
        ),
        { kind: "return", at, value: addressOf(self) },
      ],
    });
    functions.overloadsFor({ ...at, text: ASSIGNMENT }, info.scope, info).candidates.push(assignment);
  }
}

export const evaluateAll = (at: Position, values: readonly Expression[]): Statement[] =>
  values.map((value) => ({ kind: "evaluate", at, value }));

/** Points an object at its class's table of virtual functions, if it has one. */
export function setTable(checker: CppChecker, info: ClassInfo, self: Expression): Expression[] {
  if (!info.tablePointer) return [];
  info.table ??= newTable(checker, info);
  return [assign(memberOf(self, info.tablePointer), addressOf(variable(info.table), info.tablePointer.type))];
}

function newTable(checker: CppChecker, { at, virtuals }: ClassInfo): Global {
  const type: Type = { kind: "array", element: pointerTo(VOID), length: virtuals.length };
  const pointers = virtuals.flatMap((method, slot) =>
    method.isPure && !method.hasBody
      ? []
      : [[4 * slot, { symbol: checker.functions.use(method, at), offset: 0 }] as const],
  );
  const data = { bytes: new Uint8Array(4 * virtuals.length), pointers: new Map(pointers) };
  return { kind: "global", name: "", at, type, external: false, data };
}

/** What a constructor does before its body. */
export function constructParts(
  checker: CppChecker,
  info: ClassInfo,
  self: Expression,
  { initialisers, block }: Body,
): Statement[] {
  const { objects, temporaries, expressions } = checker;
  const named = (name: string, isBase: boolean) => {
    const binding = checker.scope.find(name);
    return binding?.kind === "typedef" && checker.classes.of(binding.type) === (isBase ? info.base : info);
  };
  const [first] = initialisers;
  if (first && named(first.name.text, false)) {
    return temporaries.statements(first.name, () =>
      evaluateAll(first.name, objects.initialise(self, expressions.initialisation(first.name, first.value))),
    );
  }
  const unused = new Set(initialisers);
  const statements = info.parts.flatMap(({ member, isBase, initialiser }) => {
    const given = initialisers.find(({ name }) =>
      isBase ? named(name.text, true) : name.text === member.name,
    );
    if (given) unused.delete(given);
    const at = given?.name ?? block.at;
    const made = temporaries.statements(at, () => {
      const initialisation = given
        ? expressions.initialisation(at, given.value)
        : checker.inScope(info.scope, () => expressions.initialisation(at, initialiser));
      return evaluateAll(at, objects.initialise(memberOf(self, member), initialisation, isBase));
    });
    return isBase ? [...made, ...evaluateAll(at, setTable(checker, info, self))] : made;
  });
  for (const { name } of unused)
    fail(name, `'${name.text}' is neither a member nor the base of '${info.name}'`);
  return info.base ? statements : [...evaluateAll(block.at, setTable(checker, info, self)), ...statements];
}
