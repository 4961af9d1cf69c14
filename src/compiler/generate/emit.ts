import { type ArgumentPlace, FLOAT_FILE, fileOf, INTEGER_FILE, isFloatRegister, RA, SP } from "./abi.ts";
import type { Allocation } from "./allocate.ts";
import { Assembler, type Point } from "./assembler.ts";
import { OPCODES } from "./encoding.ts";
import type { Frame } from "./frame.ts";
import {
  type Anchor,
  type Bank,
  type Instruction,
  type Label,
  type Register,
  type Routine,
  ZERO,
} from "./ir.ts";
import { passedBy, placesFor } from "./lifetimes.ts";
import { floatOpcode } from "./scalars.ts";

const LOADS = { word: OPCODES.lw, single: OPCODES.flw, double: OPCODES.fld };
const STORES = { word: OPCODES.sw, single: OPCODES.fsw, double: OPCODES.fsd };
const CSR_FCSR = 0x003;
const CSR_MEPC = 0x341;
const [SCRATCH] = INTEGER_FILE.scratch;

interface Move {
  readonly bank: Bank;
  readonly to: number;
  from: number;
}

/** Writes the machine code of one function, whose registers and frame are settled. */
export class Emitter {
  readonly out = new Assembler();
  readonly points = new Map<Instruction, Point>();
  /** The jump tables. The name of each is that of the function, a slash and its index here. */
  readonly tables: (readonly Label[])[] = [];
  /** The stages that unwinding must tell apart; `UnwindInfo` explains them. */
  readonly stages = { allocated: 0, saved: 0, leaving: 0, released: 0 };
  epilogueStart: Point = 0;

  constructor(
    private readonly name: string,
    private readonly routine: Routine,
    private readonly allocation: Allocation,
    private readonly frame: Frame,
  ) {
    const { code, labelCount: epilogue } = routine;
    const last = code.findLast(({ operation }) => operation.kind !== "mark");
    this.prologue();
    code.forEach((instruction) => {
      this.points.set(instruction, this.out.point);
      this.emit(instruction);
      if (instruction.operation.kind !== "return" || instruction === last) return;
      if (frame.size === 0) this.out.put(OPCODES.jalr, ZERO, RA);
      else this.out.jump(epilogue);
    });
    this.out.place(epilogue);
    this.epilogue();
  }

  private prologue(): void {
    const { out, stages } = this;
    const { size, base, saved, interrupt } = this.frame;
    if (size > 0) out.addConstant(SP, SP, -size);
    stages.allocated = out.point;
    for (const [register, offset] of saved) out.access(STORES[savedBank(register)], register, SP, offset);
    for (const [csr, offset] of interrupt
      ? [
          [CSR_FCSR, interrupt.fcsr],
          [CSR_MEPC, interrupt.mepc],
        ]
      : []) {
      out.putImmediate(OPCODES.csrrs, SCRATCH, ZERO, csr);
      out.access(OPCODES.sw, SCRATCH, SP, offset);
    }
    this.move("word", base, SP);
    stages.saved = out.point;
  }

  private epilogue(): void {
    const { out, stages } = this;
    const { size, base, saved, interrupt } = this.frame;
    this.epilogueStart = out.point;
    this.move("word", SP, base);
    stages.leaving = out.point;
    if (interrupt) {
      out.access(OPCODES.lw, SCRATCH, SP, interrupt.fcsr);
      out.putImmediate(OPCODES.csrrw, ZERO, SCRATCH, CSR_FCSR);
    }
    for (const [register, offset] of saved) out.access(LOADS[savedBank(register)], register, SP, offset);
    if (size > 0) out.addConstant(SP, SP, size);
    stages.released = out.point;
    if (interrupt) out.put(OPCODES.mret);
    else out.put(OPCODES.jalr, ZERO, RA);
  }

  private emit(instruction: Instruction): void {
    const { out } = this;
    const { operation, results, sources } = instruction;
    switch (operation.kind) {
      case "mark":
        break;
      case "label":
        out.place(operation.label);
        break;
      case "jump":
        out.jump(operation.label);
        break;
      case "branch":
        out.jump(operation.label, operation.opcode, this.operand(sources[0]), this.operand(sources[1], 1));
        break;
      case "table":
        out.putImmediate(OPCODES.slli, SCRATCH, this.operand(sources[0]), 2);
        out.accessSymbol(
          OPCODES.lw,
          SCRATCH,
          `${this.name}/${this.tables.push(operation.labels) - 1}`,
          0,
          SCRATCH,
        );
        out.put(OPCODES.jalr, ZERO, SCRATCH);
        break;
      case "constant":
        this.produce(results[0], (rd) => out.loadConstant(rd, operation.value));
        break;
      case "move":
        this.receive(results[0], this.operand(sources[0]));
        break;
      case "compute":
      case "system": {
        const rs1 = this.operand(sources[0] ?? ZERO);
        const rs2 = this.operand(sources[1] ?? ZERO, 1);
        this.produce(results[0] ?? ZERO, (rd) =>
          out.put(operation.opcode | (operation.immediate << 20), rd, rs1, rs2),
        );
        break;
      }
      case "address":
        this.produce(results[0], (rd) => this.access(OPCODES.addi, rd, ZERO, operation));
        break;
      case "load":
        this.produce(results[0], (rd) => this.access(operation.opcode, rd, sources[0], operation));
        break;
      case "store":
        this.access(operation.opcode, this.operand(sources[1]), sources[0], operation);
        break;
      case "allocate":
        this.allocate(results[0], sources[0], sources.at(1));
        break;
      case "save_registers":
      case "restore_registers":
        this.transferPreserved(
          operation.kind === "save_registers" ? STORES : LOADS,
          this.operand(sources[0]),
        );
        break;
      case "enter":
        this.receiveAll(results);
        break;
      case "return":
        this.passAll(sources);
        break;
      case "call":
        this.call(instruction, operation.symbol, operation.fixedCount);
    }
  }

  private access(
    opcode: number,
    register: number,
    base: Register,
    { anchor, offset }: { anchor?: Anchor; offset: number },
  ): void {
    if (!anchor) this.out.access(opcode, register, this.operand(base, 1), offset);
    else if (anchor.kind === "symbol") this.out.accessSymbol(opcode, register, anchor.name, offset);
    else this.out.access(opcode, register, this.frame.base, (this.offsetOf(anchor) + offset) | 0);
  }

  private transferPreserved(opcodes: Record<Bank, number>, buffer: number): void {
    const preserved = [RA, SP, ...INTEGER_FILE.calleeSaved, ...FLOAT_FILE.calleeSaved];
    for (const [index, register] of preserved.entries())
      this.out.access(opcodes[savedBank(register)], register, buffer, 8 * index);
  }

  private offsetOf(anchor: Anchor): number {
    const { routine, frame } = this;
    if (anchor.kind === "slot") return frame.offsets.get(anchor) ?? 0;
    return frame.size + placesFor(routine, routine.code[0].results).stackSize;
  }

  /** Starting again from the array above frees those that have gone out of scope, however that came about. */
  private allocate(result: Register, size: Register, above: Register | undefined): void {
    const { out, frame } = this;
    if (above === undefined) this.move("word", SP, frame.base);
    else out.addConstant(SP, this.operand(above), -frame.outgoingSize);
    out.put(OPCODES.sub, SP, SP, this.operand(size));
    this.produce(result, (rd) => out.addConstant(rd, SP, frame.outgoingSize));
  }

  private call(instruction: Instruction, symbol: string | undefined, fixedCount: number): void {
    const { out } = this;
    const { sources, results } = instruction;
    const pointer = symbol === undefined ? sources[sources.length - 1] : undefined;
    this.passAll(passedBy(instruction), fixedCount, pointer);
    if (symbol === undefined) {
      out.put(OPCODES.jalr, RA, SCRATCH);
    } else {
      out.relocate("call", symbol);
      out.put(OPCODES.jal, RA);
    }
    this.receiveAll(results);
  }

  /** Puts values where the convention wants them, and any function pointer in the scratch register. */
  private passAll(values: readonly Register[], fixedCount?: number, pointer?: Register): void {
    const { places } = placesFor(this.routine, values, fixedCount);
    const moves: Move[] = [];
    const loads: [Register, number][] = [];
    const pass = (value: Register, place: ArgumentPlace) => {
      const bank = this.bankOf(value);
      const from = this.allocation.locations[value];
      if (typeof place !== "number")
        this.out.access(STORES[bank], this.operand(value), SP, place.stackOffset);
      else if (typeof from === "number") moves.push({ bank, to: place, from });
      else loads.push([value, place]);
    };
    for (let index = 0; index < values.length; index++) pass(values[index], places[index]);
    if (pointer !== undefined) pass(pointer, SCRATCH);
    this.moveInParallel(moves);
    for (const [value, place] of loads) this.fetch(value, place);
  }

  private receiveAll(values: readonly Register[]): void {
    const { places } = placesFor(this.routine, values);
    const moves: Move[] = [];
    const loads: [Register, number][] = [];
    values.forEach((value, index) => {
      const from = places[index];
      const to = this.allocation.locations[value];
      if (typeof from !== "number") loads.push([value, this.frame.size + from.stackOffset]);
      else if (typeof to === "number") moves.push({ bank: this.bankOf(value), to, from });
      else this.receive(value, from);
    });
    this.moveInParallel(moves);
    for (const [value, offset] of loads) {
      this.produce(value, (rd) => this.out.access(LOADS[this.bankOf(value)], rd, this.frame.base, offset));
    }
  }

  private moveInParallel(moves: readonly Move[]): void {
    let waiting = moves.filter(({ to, from }) => to !== from);
    while (waiting.length > 0) {
      const ready = waiting.find(({ to }) => !waiting.some(({ from }) => from === to));
      if (ready) {
        this.move(ready.bank, ready.to, ready.from);
        waiting = waiting.filter((move) => move !== ready);
      } else {
        // Only cycles are left. Setting one value aside opens its cycle.
        const [blocked] = waiting;
        const [, aside] = fileOf(blocked.bank).scratch;
        this.move(blocked.bank, aside, blocked.from);
        blocked.from = aside;
      }
    }
  }

  private move(bank: Bank, to: number, from: number): void {
    if (to === from) return;
    if (bank === "word") this.out.put(OPCODES.addi, to, from);
    else this.out.put(floatOpcode(OPCODES.fsgnj, bank), to, from, from);
  }

  private bankOf(value: Register): Bank {
    return this.routine.registers[value].bank;
  }

  /** The machine register that holds a value, which is `spare` if it first has to come from the frame. */
  private fetch(value: Register, spare: number): number {
    const location = this.allocation.locations[value];
    if (typeof location === "number") return location;
    this.access(LOADS[this.bankOf(value)], spare, ZERO, { anchor: location, offset: 0 });
    return spare;
  }

  private operand(value: Register, scratch = 0): number {
    const location = this.allocation.locations[value];
    return typeof location === "number"
      ? location
      : this.fetch(value, fileOf(this.bankOf(value)).scratch[scratch]);
  }

  private receive(value: Register, from: number): void {
    const location = this.allocation.locations[value];
    if (typeof location === "number") this.move(this.bankOf(value), location, from);
    else this.access(STORES[this.bankOf(value)], from, ZERO, { anchor: location, offset: 0 });
  }

  private produce(value: Register, write: (rd: number) => void): void {
    const location = this.allocation.locations[value];
    const rd = typeof location === "number" ? location : fileOf(this.bankOf(value)).scratch[0];
    write(rd);
    if (rd !== location) this.receive(value, rd);
  }
}

const savedBank = (register: number): Bank => (isFloatRegister(register) ? "double" : "word");
