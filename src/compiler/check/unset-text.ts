/**
 * DOS protects no memory, so `char *name; gets(name);` works in Turbo C, and many of its programs count on that.
 * Where a program writes through a `char *` that has had no value so far, the pointer is tested as the program runs,
 * and given room if it is null. A pointer that has been set is left alone, so a correct program pays nothing.
 */
import type { Position } from "../preprocess/token.ts";
import { assign, conditional, convert, integer, isConstant, variable } from "./build.ts";
import type { Checker } from "./checker.ts";
import { stringObject } from "./constants.ts";
import { decay } from "./conversions.ts";
import { libraryCall } from "./library-call.ts";
import type { Expression, Global, InitialValue, Local } from "./tree.ts";
import { CHAR, pointerTo, type Type } from "./types.ts";

const ROOM = 1024;
const TEXT = pointerTo(CHAR);

/**
 * The library's functions that write text, by the argument that says where. Those of `scanf` are all after its format.
 * `snprintf` is not among them, as it takes a null pointer to measure a text.
 */
const WRITES_TO_FIRST =
  /^(?:f?gets|cgets|v?sprintf|strn?cpy|strn?cat|memset|istream::(?:operator>>|get|getline))$/;
const WRITES_TO_SECOND = /^_?(?:itoa|ltoa|ultoa)$/;
const WRITES_TO_LATER = /^(?:[cfs]?scanf|gcvt)$/;
/** These want a block of the heap, or a null pointer. */
const TAKES_BLOCK = /^(?:far)?(?:free|realloc)$/;

function writesTo(name: string, index: number): boolean {
  if (index === 0) return WRITES_TO_FIRST.test(name);
  return WRITES_TO_LATER.test(name) || (index === 1 && WRITES_TO_SECOND.test(name));
}

function isTextPointer(type: Type): boolean {
  if (type.kind !== "pointer" || type.reference || type.const) return false;
  const { target } = type;
  return target.kind === "integer" && target.name === "char" && !target.const && !target.volatile;
}

/** Whether it can be worked out twice. */
function isPlain(node: Expression): boolean {
  switch (node.kind) {
    case "member":
      return isPlain(node.object);
    case "dereference":
      return isPlain(node.pointer);
    case "address":
    case "convert":
      return isPlain(node.operand);
    case "arithmetic":
      return isPlain(node.left) && isPlain(node.right);
    default:
      return node.kind === "variable" || node.kind === "integer";
  }
}

/** The variable or the member that holds a pointer, itself or in an array. A member goes by its name. */
type Holder = Local | Global | string;

function holderOf(node: Expression): Holder | undefined {
  if (node.kind === "variable") return node.symbol;
  if (node.kind === "member") return node.member.name;
  if (node.kind !== "dereference") return undefined;
  const start = node.pointer.kind === "arithmetic" ? node.pointer.left : node.pointer;
  return start.kind === "address" ? holderOf(start.operand) : undefined;
}

export class UnsetText {
  /** Those that have had a value other than null, and those that have had any. */
  private readonly given = new Set<Holder>();
  private readonly everAssigned = new Set<Holder>();
  /** A loop could bring a null that is meant from further down. So an assignment there takes these guards away. */
  private readonly guardsOnTrial = new Map<Holder, Expression[]>();
  private readonly rooms = new Map<Local, Global>();

  constructor(private readonly checker: Checker) {}

  noteInitialValues(symbol: Local | Global, values: readonly InitialValue[]): void {
    if (values.some(({ value }) => value && !isConstant(value))) this.given.add(symbol);
    else if (symbol.kind === "local" && isTextPointer(symbol.type)) symbol.startsNull = true;
  }

  /** Gives the target of an assignment, guarded if it is `text[i]` or `*text`. */
  assigned(at: Position, target: Expression, value: Expression): Expression {
    if (isTextPointer(target.type)) this.noteAssignment(holderOf(target), value);
    if (target.kind !== "dereference") return target;
    const { pointer } = target;
    const start = pointer.kind === "arithmetic" ? pointer.left : pointer;
    if (!this.mayBeUnset(at, start)) return target;
    const guarded = this.guarded(at, start);
    return { ...target, pointer: pointer.kind === "arithmetic" ? { ...pointer, left: guarded } : guarded };
  }

  /** A variable that never had a value may go to any function. A null pointer may be meant, but not by one that writes. */
  argument(at: Position, value: Expression, called: string, index: number): Expression {
    if (!this.mayBeUnset(at, value)) return value;
    const name = called.slice(1, -1);
    if (writesTo(name, index)) return this.guarded(at, value);
    const local = value.kind === "variable" && value.symbol.kind === "local" ? value.symbol : undefined;
    const isWithoutValue =
      local && this.checker.function?.declaredWithoutValue.has(local.at) && !this.everAssigned.has(local);
    if (!isWithoutValue || TAKES_BLOCK.test(name)) return value;
    const guard = this.guarded(at, value);
    this.guardsOnTrial.set(local, [...(this.guardsOnTrial.get(local) ?? []), guard]);
    return guard;
  }

  private noteAssignment(holder: Holder | undefined, value: Expression): void {
    if (!holder) return;
    this.everAssigned.add(holder);
    if (!isConstant(value)) this.given.add(holder);
    for (const guard of this.guardsOnTrial.get(holder) ?? []) Object.assign(guard, { test: integer(1) });
    this.guardsOnTrial.delete(holder);
  }

  private mayBeUnset(at: Position, pointer: Expression): boolean {
    const { function: context, host } = this.checker;
    if (!isTextPointer(pointer.type) || !context || host.isLibrary || at.source.isSystemHeader) return false;
    const holder = holderOf(pointer);
    if (!holder || this.given.has(holder) || !isPlain(pointer)) return false;
    if (typeof holder === "string" || holder.kind === "global") return true;
    if (holder.type.kind !== "array" && holder.addressTaken) return false;
    return context.declaredWithoutValue.has(holder.at) || holder.startsNull === true;
  }

  /** `pointer ? pointer : (pointer = __lend_text(room, warning))`. */
  private guarded(at: Position, pointer: Expression): Expression {
    const holder = holderOf(pointer);
    const local = typeof holder === "object" && holder.kind === "local" ? holder : undefined;
    if (local) local.startsNull = local.reassigned = true;
    const name = typeof holder === "string" ? holder : holder?.name;
    const warning = `'${name}' points to no memory, so it is given ${ROOM} bytes; only DOS lets this pass, so make it an array of char`;
    const lent = libraryCall(at, "__lend_text", TEXT, [
      pointer.kind === "variable" && local ? decay(variable(this.roomFor(local))) : integer(0, TEXT),
      integer(ROOM),
      decay(variable(stringObject(this.checker, at, new TextEncoder().encode(warning), CHAR))),
    ]);
    return conditional(pointer, pointer, assign(pointer, convert(lent, pointer.type)));
  }

  /** A function that runs for every frame would use up the heap, so its variable gets the same room each time. */
  private roomFor(local: Local): Global {
    const type: Type = { kind: "array", element: CHAR, length: ROOM };
    const room = this.rooms.get(local) ?? {
      kind: "global",
      name: "",
      at: local.at,
      type,
      external: false,
      tentative: true,
    };
    this.rooms.set(local, room);
    return room;
  }
}
