import {
  branchField,
  fitsImmediate,
  highPart,
  immediateField,
  jumpField,
  lowPart,
  storeField,
} from "../link/immediates.ts";
import type { Relocation, RelocationKind } from "../link/object-file.ts";
import { INTEGER_FILE } from "./abi.ts";
import { encode, OPCODES, OPPOSITE_BRANCH } from "./encoding.ts";
import type { Label } from "./ir.ts";

/** A point in the code, as the number of words before it while every branch is still short. */
export type Point = number;

export interface Assembly {
  readonly bytes: Uint8Array;
  readonly relocations: readonly Relocation[];
  offsetOf(point: Point): number;
  offsetOfLabel(label: Label): number;
}

const BRANCH_REACH = 4096;
/** Lengthening one branch can put another out of reach. After this many rounds, all are made long. */
const MOST_ROUNDS = 6;
const [, FAR_SCRATCH] = INTEGER_FILE.scratch;

const isStore = (opcode: number) => (opcode & 0x7b) === 0x23;

/** Collects machine words, and settles jumps once all are known. */
export class Assembler {
  private readonly words: number[] = [];
  private readonly labels = new Map<Label, Point>();
  private readonly jumps: { readonly point: Point; readonly label: Label }[] = [];
  private readonly relocations: { point: Point; kind: RelocationKind; symbol: string; addend: number }[] = [];

  get point(): Point {
    return this.words.length;
  }

  put(opcode: number, rd = 0, rs1 = 0, rs2 = 0): void {
    this.words.push(encode(opcode, rd, rs1, rs2));
  }

  putImmediate(opcode: number, rd: number, rs1: number, value: number): void {
    this.put(opcode | immediateField(value), rd, rs1);
  }

  loadConstant(rd: number, value: number): void {
    const high = highPart(value);
    const low = lowPart(value);
    if (high !== 0) this.put(OPCODES.lui | high, rd);
    if (high === 0 || low !== 0) this.putImmediate(OPCODES.addi, rd, high === 0 ? 0 : rd, low);
  }

  addConstant(rd: number, rs1: number, value: number): void {
    if (fitsImmediate(value)) {
      this.putImmediate(OPCODES.addi, rd, rs1, value);
    } else {
      this.loadConstant(FAR_SCRATCH, value);
      this.put(OPCODES.add, rd, rs1, FAR_SCRATCH);
    }
  }

  /** A load into `register`, or a store of it, at any distance from `base`. */
  access(opcode: number, register: number, base: number, offset: number): void {
    if (!fitsImmediate(offset)) {
      this.addConstant(FAR_SCRATCH, base, highPart(offset));
      this.access(opcode, register, FAR_SCRATCH, lowPart(offset));
    } else if (isStore(opcode)) {
      this.put(opcode | storeField(offset), 0, base, register);
    } else {
      this.putImmediate(opcode, register, base, offset);
    }
  }

  /** A load, a store or an `addi` at the address of a symbol, plus any `index` register. */
  accessSymbol(opcode: number, register: number, symbol: string, offset: number, index?: number): void {
    this.relocate("high", symbol, offset);
    this.put(OPCODES.lui, FAR_SCRATCH);
    if (index !== undefined) this.put(OPCODES.add, FAR_SCRATCH, FAR_SCRATCH, index);
    this.relocate(isStore(opcode) ? "store" : "low", symbol, offset);
    this.access(opcode, register, FAR_SCRATCH, 0);
  }

  /** Applies to the next word. */
  relocate(kind: RelocationKind, symbol: string, addend = 0): void {
    this.relocations.push({ point: this.point, kind, symbol, addend });
  }

  place(label: Label): void {
    this.labels.set(label, this.point);
  }

  jump(label: Label, opcode: number = OPCODES.jal, rs1 = 0, rs2 = 0): void {
    this.jumps.push({ point: this.point, label });
    this.put(opcode, 0, rs1, rs2);
  }

  finish(): Assembly {
    const offsets = this.relax();
    const offsetOfLabel = (label: Label) => offsets[this.pointOf(label)];
    const view = new DataView(new ArrayBuffer(offsets[this.point]));
    this.words.forEach((word, point) => {
      view.setInt32(offsets[point], word, true);
    });
    for (const { point, label } of this.jumps) {
      const word = this.words[point];
      const offset = offsets[point];
      const distance = offsetOfLabel(label) - offset;
      if (offsets[point + 1] - offset === 8) {
        view.setInt32(offset, (word ^ OPPOSITE_BRANCH) | branchField(8), true);
        view.setInt32(offset + 4, OPCODES.jal | jumpField(distance - 4), true);
      } else {
        view.setInt32(offset, word | (word === OPCODES.jal ? jumpField : branchField)(distance), true);
      }
    }
    return {
      bytes: new Uint8Array(view.buffer),
      relocations: this.relocations.map(({ point, kind, symbol, addend }) => [
        offsets[point],
        kind,
        symbol,
        addend,
      ]),
      offsetOf: (point) => offsets[point],
      offsetOfLabel,
    };
  }

  private pointOf(label: Label): Point {
    const point = this.labels.get(label);
    if (point === undefined) throw new Error(`label ${label} was never placed`);
    return point;
  }

  /** The offset of each point, once every branch that cannot reach has become a branch around a jump. */
  private relax(): Int32Array {
    const isLong = new Uint8Array(this.point);
    const offsets = new Int32Array(this.point + 1);
    for (let round = 0; ; round++) {
      for (let point = 0; point < isLong.length; point++)
        offsets[point + 1] = offsets[point] + (isLong[point] ? 8 : 4);
      const growing = this.jumps.filter(({ point, label }) => {
        if (isLong[point] || this.words[point] === OPCODES.jal) return false;
        return (
          round === MOST_ROUNDS || Math.abs(offsets[this.pointOf(label)] - offsets[point]) >= BRANCH_REACH
        );
      });
      if (growing.length === 0) return offsets;
      for (const { point } of growing) isLong[point] = 1;
    }
  }
}
