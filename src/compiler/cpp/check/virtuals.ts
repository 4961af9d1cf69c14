/**
 * Virtual functions. An object has a pointer to a table for each base with such functions; the first base's serves
 * the class too. A table holds the offset of that base in the object, the object's class, and then the functions.
 */
import { addressOf, arithmetic, assign, convert, variable } from "../../check/build.ts";
import type { Expression, Global } from "../../check/tree.ts";
import { INT, pointerTo, type Type, VOID } from "../../check/types.ts";
import { fail, type Position } from "../../preprocess/token.ts";
import type { CppChecker } from "./checker.ts";
import { type Callable, type ClassInfo, Overloads, type VirtualTable } from "./model.ts";
import { declaredMethods } from "./special-members.ts";
import { dereference, displaced, memberOf, sameTypes, wordAt } from "./values.ts";
import { mergeSharedTables } from "./virtual-bases.ts";

export const TABLE_POINTER = { name: "(virtual functions)", type: pointerTo(pointerTo(VOID)) };
const [BASE_OFFSET, CLASS, FIRST_FUNCTION] = [0, 1, 2];

/** A virtual function is never deferred. */
function methodsOf(info: ClassInfo): Callable[] {
  const methods: Callable[] = [];
  info.scope.names.forEach((binding, name) => {
    if (binding instanceof Overloads && !binding.isAllDeferred) methods.push(...declaredMethods(info, name));
  });
  return methods;
}

const isPolymorphic = ({ info }: ClassInfo["bases"][number]) => info.tables.length > 0;

export function needsTablePointer(info: ClassInfo): boolean {
  const [first] = info.bases;
  if (first && isPolymorphic(first)) return false;
  return info.bases.some(isPolymorphic) || methodsOf(info).some(({ isVirtual }) => isVirtual);
}

export function buildTables(checker: CppChecker, info: ClassInfo): void {
  const pointer = info.type.record.layout?.members.find(({ name }) => name === TABLE_POINTER.name);
  const inherited = info.parts.flatMap(({ base, member: { offset: shift } }) =>
    (base?.tables ?? []).map(({ pointerOffset, baseOffset, entries }) => ({
      pointerOffset: pointerOffset + shift,
      baseOffset: baseOffset + shift,
      entries: entries.map(({ method, offset }) => ({ method, offset: offset + shift })),
    })),
  );
  info.tables = [
    ...(pointer ? [{ pointerOffset: pointer.offset, baseOffset: 0, entries: [] }] : []),
    ...inherited,
  ];
  mergeSharedTables(checker, info);
  for (const method of methodsOf(info)) {
    assignSlot(info, method);
    if (method.override && method.slot === undefined)
      fail(
        method.override,
        `no base has a virtual function for '${checker.functions.signature(method)}' to override`,
      );
  }
}

export function assignSlot({ tables }: ClassInfo, method: Callable): void {
  if (!method.self) return;
  const entry = { method, offset: 0 };
  const isOverridden = ({ method: { name, parameters, self } }: typeof entry) =>
    name === method.name && sameTypes(parameters, method.parameters) && !self?.const === !method.self?.const;
  const slots = tables.map(({ entries }) => entries.findIndex(isOverridden));
  if (!method.isVirtual && slots.every((slot) => slot < 0)) return;
  if (slots[0] < 0) slots[0] = tables[0].entries.length;
  for (const [index, slot] of slots.entries()) if (slot >= 0) tables[index].entries[slot] = entry;
  [method.slot] = slots;
}

export const pureMethodOf = ({ tables }: ClassInfo): Callable | undefined =>
  tables.flatMap(({ entries }) => entries).find(({ method }) => method.isPure)?.method;

const pointerIn = (object: Expression, { pointerOffset }: VirtualTable) =>
  memberOf(object, { type: TABLE_POINTER.type, offset: pointerOffset });

/** Points an object at its class's tables. */
export function setTables(checker: CppChecker, info: ClassInfo, self: Expression): Expression[] {
  return info.tables.map((table) => {
    table.global ??= newTable(checker, info, table);
    return assign(pointerIn(self, table), addressOf(variable(table.global), TABLE_POINTER.type));
  });
}

function newTable(
  checker: CppChecker,
  { at, type }: ClassInfo,
  { baseOffset, pointerOffset, entries }: VirtualTable,
): Global {
  const { functions, runtime, symbols } = checker;
  const routines = entries.map(({ method, offset }) => {
    if (method.body === "delete" || (method.isPure && !method.body)) return 0;
    if (offset === baseOffset) return functions.use(method, method.body ? at : method.global.at);
    return runtime.forwarder(at, method, (base) => displaced(base, offset - baseOffset, base.type));
  });
  const name = `(table at ${pointerOffset} in ${symbols.spell(type)})`;
  return runtime.single(name, () =>
    runtime.words(at, [baseOffset, runtime.descriptorOf(at, type), ...routines]),
  );
}

/** The pointer is used more than once in each of these, so it must have no side effects. */
function tableWord(
  at: Position,
  info: ClassInfo,
  pointer: Expression,
  index: number,
  type: Type,
): Expression {
  return wordAt(at, pointerIn(dereference(at, pointer), info.tables[0]), index, type);
}

export const virtualFunction = (
  at: Position,
  owner: ClassInfo,
  pointer: Expression,
  slot: number,
  type: Type,
) => tableWord(at, owner, pointer, FIRST_FUNCTION + slot, pointerTo(type));

export const dynamicClass = (at: Position, info: ClassInfo, pointer: Expression) =>
  tableWord(at, info, pointer, CLASS, pointerTo(VOID));

/** The address of the whole object, of which `pointer` may point to a base. */
export function wholeObject(at: Position, info: ClassInfo, pointer: Expression): Expression {
  const untyped = convert(pointer, pointerTo(VOID));
  return info.tables.length > 0
    ? arithmetic("-", untyped, tableWord(at, info, pointer, BASE_OFFSET, INT))
    : untyped;
}
