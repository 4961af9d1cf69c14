import { LIMITS } from "../limits.ts";
import { fitsImmediate, highPart, lowPart } from "../link/immediates.ts";
import { LIBRARY_PREFIX } from "../link/object-file.ts";
import { fail } from "../preprocess/token.ts";
import { type Mnemonic, OPCODES } from "./encoding.ts";
import {
  type Anchor,
  type Bank,
  type Instruction,
  type Label,
  type Memory,
  type Operation,
  type Origin,
  type Register,
  type RegisterInfo,
  type Routine,
  type Slot,
  type VisibleVariable,
  ZERO,
} from "./ir.ts";

export const TOO_MUCH_CODE = `the program is too big: its code can take at most ${LIMITS.codeBytes / 2 ** 20} MiB`;

const NO_REGISTERS: readonly Register[] = [];

interface IntegerRule {
  readonly fold?: (left: number, right: number) => number;
  readonly withImmediate?: Mnemonic;
  readonly commutes?: boolean;
  /** The right operand that leaves the left unchanged. */
  readonly identity?: number;
}

const INTEGER_RULES = {
  add: { fold: (a, b) => a + b, withImmediate: "addi", commutes: true, identity: 0 },
  sub: { fold: (a, b) => a - b },
  and: { fold: (a, b) => a & b, withImmediate: "andi", commutes: true, identity: -1 },
  or: { fold: (a, b) => a | b, withImmediate: "ori", commutes: true, identity: 0 },
  xor: { fold: (a, b) => a ^ b, withImmediate: "xori", commutes: true, identity: 0 },
  sll: { fold: (a, b) => a << b, withImmediate: "slli", identity: 0 },
  srl: { fold: (a, b) => a >>> b, withImmediate: "srli", identity: 0 },
  sra: { fold: (a, b) => a >> b, withImmediate: "srai", identity: 0 },
  slt: { fold: (a, b) => Number(a < b), withImmediate: "slti" },
  sltu: { fold: (a, b) => Number(a >>> 0 < b >>> 0), withImmediate: "sltiu" },
  mul: { fold: Math.imul, commutes: true },
  mulhu: { commutes: true },
  div: { identity: 1 },
  divu: {},
  rem: {},
  remu: {},
} as const satisfies Record<string, IntegerRule>;

export type IntegerMnemonic = keyof typeof INTEGER_RULES;

const BRANCH_RULES = {
  beq: (a: number, b: number) => a === b,
  bne: (a: number, b: number) => a !== b,
  blt: (a: number, b: number) => a < b,
  bge: (a: number, b: number) => a >= b,
  bltu: (a: number, b: number) => a >>> 0 < b >>> 0,
  bgeu: (a: number, b: number) => a >>> 0 >= b >>> 0,
};

export type BranchMnemonic = keyof typeof BRANCH_RULES;

/**
 * Collects the code of one function. It knows which temporaries hold constants and addresses, and folds them
 * into the instructions that use them; any that this leaves unused are removed later.
 */
export class Builder implements Routine {
  code: Instruction[] = [];
  readonly registers: RegisterInfo[] = [{ bank: "word", role: "temporary" }];
  readonly slots: Slot[] = [];
  readonly variables: VisibleVariable[] = [];
  labelCount = 0;
  private readonly constants = new Map([[ZERO, 0]]);
  private readonly addresses = new Map<Register, Memory>();

  constructor(
    public origin: Origin,
    private readonly room: number,
  ) {}

  newRegister(bank: Bank, role: RegisterInfo["role"] = "temporary"): Register {
    return this.registers.push({ bank, role }) - 1;
  }

  newSlot(size: number, alignment: number, roomAfter = 0): Memory {
    const anchor: Slot = { kind: "slot", size, alignment, roomAfter };
    this.slots.push(anchor);
    return { base: ZERO, anchor, offset: 0 };
  }

  newLabel(): Label {
    return this.labelCount++;
  }

  emit(operation: Operation, results = NO_REGISTERS, sources = NO_REGISTERS): Instruction {
    const instruction = { operation, results, sources, origin: this.origin };
    if (this.code.push(instruction) > this.room) fail(this.origin.at, TOO_MUCH_CODE);
    return instruction;
  }

  produce(bank: Bank, operation: Operation, ...sources: Register[]): Register {
    const result = this.newRegister(bank);
    this.emit(operation, [result], sources);
    return result;
  }

  constant(value: number): Register {
    if ((value | 0) === 0) return ZERO;
    const result = this.produce("word", { kind: "constant", value: value | 0 });
    this.constants.set(result, value | 0);
    return result;
  }

  constantIn(register: Register): number | undefined {
    return this.constants.get(register);
  }

  move(to: Register, from: Register): void {
    const value = this.constantIn(from);
    if (value !== undefined) this.emit({ kind: "constant", value }, [to]);
    else if (to !== from) this.emit({ kind: "move" }, [to], [from]);
  }

  moveAll(to: readonly Register[], from: readonly Register[]): void {
    // In `n <<= 32`, the new high word is the old low word.
    const safe = from.map((register, index) =>
      index > 0 && register === to[0] ? this.snapshot(register) : register,
    );
    for (let index = 0; index < to.length; index++) this.move(to[index], safe[index]);
  }

  /** The value that a register has now, safe from later assignments. */
  snapshot(register: Register): Register {
    const { bank, role } = this.registers[register];
    return role === "temporary" ? register : this.produce(bank, { kind: "move" }, register);
  }

  compute(bank: Bank, opcode: number, ...sources: Register[]): Register {
    return this.produce(bank, { kind: "compute", opcode, immediate: 0 }, ...sources);
  }

  integer(mnemonic: IntegerMnemonic, left: Register, right: Register): Register {
    const rule: IntegerRule = INTEGER_RULES[mnemonic];
    const first = this.constantIn(left);
    const second = this.constantIn(right);
    if (first !== undefined && second !== undefined && rule.fold)
      return this.constant(rule.fold(first, second));
    if (first !== undefined && second === undefined && rule.commutes)
      return this.integer(mnemonic, right, left);
    const simpler = second === undefined ? undefined : this.simplify(mnemonic, left, second);
    return simpler ?? this.compute("word", OPCODES[mnemonic], left, right);
  }

  integerWith(mnemonic: IntegerMnemonic, left: Register, value: number): Register {
    return this.integer(mnemonic, left, this.constant(value));
  }

  private simplify(mnemonic: IntegerMnemonic, left: Register, value: number): Register | undefined {
    const { identity, withImmediate }: IntegerRule = INTEGER_RULES[mnemonic];
    const immediate = mnemonic === "sll" || mnemonic === "srl" || mnemonic === "sra" ? value & 31 : value;
    if (immediate === identity) return left;
    if (value === 0 && ["and", "mul", "mulhu", "sltu"].includes(mnemonic)) return ZERO;
    if (mnemonic === "sub") return this.integerWith("add", left, -value);
    const address = mnemonic === "add" ? this.addresses.get(left) : undefined;
    if (address) return this.addressOf(displace(address, value));
    if (withImmediate && fitsImmediate(immediate)) {
      return this.produce("word", { kind: "compute", opcode: OPCODES[withImmediate], immediate }, left);
    }
    return value > 0 && (value & (value - 1)) === 0 ? this.byPowerOfTwo(mnemonic, left, value) : undefined;
  }

  private byPowerOfTwo(mnemonic: IntegerMnemonic, left: Register, value: number): Register | undefined {
    const shift = 31 - Math.clz32(value);
    // A shift rounds down, but C's division rounds toward zero, so a negative dividend needs a bias.
    const biased = () => {
      const sign = shift === 1 ? left : this.integerWith("sra", left, 31);
      return this.integer("add", left, this.integerWith("srl", sign, 32 - shift));
    };
    if (mnemonic === "mul") return this.integerWith("sll", left, shift);
    if (mnemonic === "divu") return this.integerWith("srl", left, shift);
    if (mnemonic === "remu") return this.integerWith("and", left, value - 1);
    if (mnemonic === "div") return this.integerWith("sra", biased(), shift);
    if (mnemonic !== "rem") return undefined;
    return value === 1 ? ZERO : this.integer("sub", left, this.integerWith("and", biased(), -value));
  }

  addressOf(memory: Memory): Register {
    const { base, anchor, offset } = memory;
    if (!anchor) return this.integerWith("add", base, offset);
    const result = this.produce("word", { kind: "address", anchor, offset });
    this.addresses.set(result, memory);
    return result;
  }

  memoryAt(pointer: Register): Memory {
    return this.addresses.get(pointer) ?? { base: pointer, offset: 0 };
  }

  load(bank: Bank, mnemonic: Mnemonic, memory: Memory): Register {
    const { base, anchor, offset } = this.reachable(memory);
    return this.produce(bank, { kind: "load", opcode: OPCODES[mnemonic], anchor, offset }, base);
  }

  store(mnemonic: Mnemonic, memory: Memory, value: Register): void {
    const { base, anchor, offset } = this.reachable(memory);
    this.emit({ kind: "store", opcode: OPCODES[mnemonic], anchor, offset }, [], [base, value]);
  }

  /** The same address, with an offset that an instruction can hold. */
  private reachable(memory: Memory): Memory {
    if (memory.anchor) return memory;
    const known = this.constantIn(memory.base);
    const base = known === undefined ? memory.base : ZERO;
    const offset = (known ?? 0) + memory.offset;
    if (fitsImmediate(offset)) return { base, offset };
    return { base: this.integerWith("add", base, highPart(offset)), offset: lowPart(offset) };
  }

  place(label: Label): void {
    this.emit({ kind: "label", label });
  }

  jump(label: Label): void {
    this.emit({ kind: "jump", label });
  }

  branch(mnemonic: BranchMnemonic, left: Register, right: Register, label: Label): void {
    const first = this.constantIn(left);
    const second = this.constantIn(right);
    if (first === undefined || second === undefined)
      this.emit({ kind: "branch", opcode: OPCODES[mnemonic], label }, [], [left, right]);
    else if (BRANCH_RULES[mnemonic](first, second)) this.jump(label);
  }

  /** Calls a support routine of the library, even if the program has a function of the same name. */
  callLibrary(name: string, sources: readonly Register[], banks: readonly Bank[]): Register[] {
    const results = banks.map((bank) => this.newRegister(bank));
    this.emit({ kind: "call", symbol: LIBRARY_PREFIX + name, fixedCount: sources.length }, results, sources);
    return results;
  }
}

export const displace = (memory: Memory, by: number): Memory => ({
  base: memory.base,
  anchor: memory.anchor,
  offset: (memory.offset + by) | 0,
});
export const anchored = (anchor: Anchor): Memory => ({ base: ZERO, anchor, offset: 0 });
