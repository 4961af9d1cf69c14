/**
 * Runs many instructions at once, to the same effect as `Core.tick`.
 *
 * The inner loop knows only the simple cases of the common instructions, and leaves all else untouched
 * for the plain executor. It is shaped for the host's optimizer: it makes no calls, so its variables can
 * stay in registers, and its `case` labels are literals, so it dispatches through a jump table.
 * It counts where it jumps to, and hands over to a translation wherever there is one.
 */

import { PAGE_BITS } from "../base/pages.ts";
import { isBusAddress } from "./bus.ts";
import type { Core } from "./core.ts";
import { rs1 as baseOf, rs2 as sourceOf } from "./encoding.ts";
import { executeFloat, storeWordOnBus } from "./execute.ts";
import { Op, predecode } from "./predecode.ts";

/**
 * Decoded instructions are cached by address, each beside the word that it came from. Comparing that word
 * on every fetch means that nothing ever has to be invalidated, whoever rewrites the code.
 */
const CACHED_INSTRUCTIONS = 1 << 15;
const SLOT_MASK = 2 * CACHED_INSTRUCTIONS - 2;

/** Keeps the count of remaining cycles a small integer. */
const LONGEST_RUN = 1 << 28;

export function createDecodeCache(): Int32Array {
  return new Int32Array(2 * CACHED_INSTRUCTIONS);
}

/** Whether the instruction at `pc` has been run, and not yet been pushed out of the cache. */
export function isDecoded(cache: Int32Array, words: Int32Array, pc: number): boolean {
  const word = words[pc >> 2];
  return word !== 0 && cache[(pc >> 1) & SLOT_MASK] === word;
}

/**
 * Starts between two instructions, with `pc` in RAM and no interrupt due. Runs towards `endCycle`, and may
 * return sooner, and with ticks of the last instruction still to pass.
 */
export function runFast(core: Core, cache: Int32Array, endCycle: number): void {
  const { x, memory, costs, translations } = core;
  const { view, words } = memory;
  const { touched } = memory.pages;
  const pageBits = PAGE_BITS;
  const f = core.float.registers.words;
  const ramStart = memory.layout.start | 0;
  const ramEnd = memory.layout.size | 0;
  // With floating point off, no address will do for its loads and stores.
  const floatEnd = core.control.floatEnabled ? ramEnd : 0;
  const writableStart = memory.writableStart | 0;
  const stackLimit = memory.layout.stackLimit | 0;
  const alu = costs.alu | 0;
  const branchTaken = costs.branchTaken | 0;
  const branchNotTaken = costs.branchNotTaken | 0;
  const slotMask = SLOT_MASK;
  translations.followMemory();
  const { visits } = translations;
  const translatableEnd = translations.end | 0;
  const hotVisits = translations.hotVisits | 0;

  let remaining = endCycle - core.cycle > LONGEST_RUN ? LONGEST_RUN : Math.ceil(endCycle - core.cycle) | 0;
  const lastCycle = core.cycle + remaining;

  for (;;) {
    remaining = runTranslated(core, remaining, lastCycle) | 0;
    let pc = core.pc | 0;
    let retired = 0;
    let isHot = false;

    simple: while (remaining > 0) {
      const word = words[pc >> 2];
      const slot = (pc >> 1) & slotMask;
      if (cache[slot] !== word) break;
      const decoded = cache[slot + 1];
      const immediate = decoded >> 8;
      const rd = (word >> 7) & 31;
      const rs1 = (word >> 15) & 31;
      const rs2 = (word >> 20) & 31;
      let next = (pc + 4) | 0;
      let cost = alu;

      // biome-ignore format: one operation to a line reads as the table that it is
      switch (decoded & 0xff) {
        case 1 satisfies Op["lui"]: x[rd] = word & ~0xfff; break;
        case 2 satisfies Op["auipc"]: x[rd] = pc + (word & ~0xfff); break;
        case 3 satisfies Op["addi"]: x[rd] = x[rs1] + immediate; break;
        case 4 satisfies Op["slli"]: x[rd] = x[rs1] << immediate; break;
        case 5 satisfies Op["slti"]: x[rd] = x[rs1] < immediate ? 1 : 0; break;
        case 6 satisfies Op["sltiu"]: x[rd] = x[rs1] >>> 0 < immediate >>> 0 ? 1 : 0; break;
        case 7 satisfies Op["xori"]: x[rd] = x[rs1] ^ immediate; break;
        case 8 satisfies Op["srli"]: x[rd] = x[rs1] >>> immediate; break;
        case 9 satisfies Op["srai"]: x[rd] = x[rs1] >> immediate; break;
        case 10 satisfies Op["ori"]: x[rd] = x[rs1] | immediate; break;
        case 11 satisfies Op["andi"]: x[rd] = x[rs1] & immediate; break;
        case 12 satisfies Op["add"]: x[rd] = x[rs1] + x[rs2]; break;
        case 13 satisfies Op["sub"]: x[rd] = x[rs1] - x[rs2]; break;
        case 14 satisfies Op["sll"]: x[rd] = x[rs1] << x[rs2]; break;
        case 15 satisfies Op["slt"]: x[rd] = x[rs1] < x[rs2] ? 1 : 0; break;
        case 16 satisfies Op["sltu"]: x[rd] = x[rs1] >>> 0 < x[rs2] >>> 0 ? 1 : 0; break;
        case 17 satisfies Op["xor"]: x[rd] = x[rs1] ^ x[rs2]; break;
        case 18 satisfies Op["srl"]: x[rd] = x[rs1] >>> x[rs2]; break;
        case 19 satisfies Op["sra"]: x[rd] = x[rs1] >> x[rs2]; break;
        case 20 satisfies Op["or"]: x[rd] = x[rs1] | x[rs2]; break;
        case 21 satisfies Op["and"]: x[rd] = x[rs1] & x[rs2]; break;
        case 22 satisfies Op["mul"]: x[rd] = Math.imul(x[rs1], x[rs2]); cost = costs.multiply; break;
        case 23 satisfies Op["nop"]: break;
        case 24 satisfies Op["moveStack"]: {
          const sp = (x[rs1] + immediate) | 0;
          if (sp < stackLimit) break simple;
          x[rd] = sp;
          break;
        }
        case 25 satisfies Op["j"]:
          next = (pc + immediate) | 0;
          if (next < ramStart || next >= ramEnd) break simple;
          cost = costs.jump;
          break;
        case 26 satisfies Op["jal"]:
          next = (pc + immediate) | 0;
          if (next < ramStart || next >= ramEnd) break simple;
          x[rd] = pc + 4;
          cost = costs.jump;
          break;
        case 27 satisfies Op["jr"]:
          next = (x[rs1] + immediate) | 0;
          if (next & 3 || next < ramStart || next >= ramEnd) break simple;
          cost = costs.jump;
          break;
        case 28 satisfies Op["jalr"]:
          next = (x[rs1] + immediate) | 0;
          if (next & 3 || next < ramStart || next >= ramEnd) break simple;
          x[rd] = pc + 4;
          cost = costs.jump;
          break;
        case 29 satisfies Op["beq"]:
          cost = branchNotTaken;
          if (x[rs1] === x[rs2]) {
          next = (pc + immediate) | 0;
          if (next < ramStart || next >= ramEnd) break simple;
          cost = branchTaken;
          }
          break;
        case 30 satisfies Op["bne"]:
          cost = branchNotTaken;
          if (x[rs1] !== x[rs2]) {
          next = (pc + immediate) | 0;
          if (next < ramStart || next >= ramEnd) break simple;
          cost = branchTaken;
          }
          break;
        case 31 satisfies Op["blt"]:
          cost = branchNotTaken;
          if (x[rs1] < x[rs2]) {
          next = (pc + immediate) | 0;
          if (next < ramStart || next >= ramEnd) break simple;
          cost = branchTaken;
          }
          break;
        case 32 satisfies Op["bge"]:
          cost = branchNotTaken;
          if (x[rs1] >= x[rs2]) {
          next = (pc + immediate) | 0;
          if (next < ramStart || next >= ramEnd) break simple;
          cost = branchTaken;
          }
          break;
        case 33 satisfies Op["bltu"]:
          cost = branchNotTaken;
          if (x[rs1] >>> 0 < x[rs2] >>> 0) {
          next = (pc + immediate) | 0;
          if (next < ramStart || next >= ramEnd) break simple;
          cost = branchTaken;
          }
          break;
        case 34 satisfies Op["bgeu"]:
          cost = branchNotTaken;
          if (x[rs1] >>> 0 >= x[rs2] >>> 0) {
          next = (pc + immediate) | 0;
          if (next < ramStart || next >= ramEnd) break simple;
          cost = branchTaken;
          }
          break;
        case 35 satisfies Op["lb"]: {
          const address = (x[rs1] + immediate) | 0;
          if (address < ramStart || address >= ramEnd) break simple;
          x[rd] = view.getInt8(address);
          cost = costs.load;
          break;
        }
        case 36 satisfies Op["lh"]: {
          const address = (x[rs1] + immediate) | 0;
          if (address < ramStart || address > ramEnd - 2) break simple;
          x[rd] = view.getInt16(address, true);
          cost = costs.load;
          break;
        }
        case 37 satisfies Op["lw"]: {
          const address = (x[rs1] + immediate) | 0;
          if (address < ramStart || address > ramEnd - 4) break simple;
          x[rd] = view.getInt32(address, true);
          cost = costs.load;
          break;
        }
        case 38 satisfies Op["lbu"]: {
          const address = (x[rs1] + immediate) | 0;
          if (address < ramStart || address >= ramEnd) break simple;
          x[rd] = view.getUint8(address);
          cost = costs.load;
          break;
        }
        case 39 satisfies Op["lhu"]: {
          const address = (x[rs1] + immediate) | 0;
          if (address < ramStart || address > ramEnd - 2) break simple;
          x[rd] = view.getUint16(address, true);
          cost = costs.load;
          break;
        }
        case 40 satisfies Op["sb"]: {
          const address = (x[rs1] + immediate) | 0;
          if (address < writableStart || address >= ramEnd) break simple;
          touched[address >>> pageBits] = 1;
          view.setInt8(address, x[rs2]);
          cost = costs.store;
          break;
        }
        case 41 satisfies Op["sh"]: {
          const address = (x[rs1] + immediate) | 0;
          if (address < writableStart || address > ramEnd - 2) break simple;
          touched[address >>> pageBits] = 1;
          view.setInt16(address, x[rs2], true);
          cost = costs.store;
          break;
        }
        case 42 satisfies Op["sw"]: {
          const address = (x[rs1] + immediate) | 0;
          if (address < writableStart || address > ramEnd - 4) break simple;
          touched[address >>> pageBits] = 1;
          view.setInt32(address, x[rs2], true);
          cost = costs.store;
          break;
        }
        case 43 satisfies Op["flw"]: {
          const address = (x[rs1] + immediate) | 0;
          if (address < ramStart || address > floatEnd - 4) break simple;
          f[2 * rd] = view.getInt32(address, true);
          f[2 * rd + 1] = -1;
          cost = costs.load;
          break;
        }
        case 44 satisfies Op["fld"]: {
          const address = (x[rs1] + immediate) | 0;
          if (address < ramStart || address > floatEnd - 8) break simple;
          f[2 * rd] = view.getInt32(address, true);
          f[2 * rd + 1] = view.getInt32(address + 4, true);
          cost = 2 * costs.load;
          break;
        }
        case 45 satisfies Op["fsw"]: {
          const address = (x[rs1] + immediate) | 0;
          if (address < writableStart || address > floatEnd - 4) break simple;
          touched[address >>> pageBits] = 1;
          view.setInt32(address, f[2 * rs2], true);
          cost = costs.store;
          break;
        }
        case 46 satisfies Op["fsd"]: {
          const address = (x[rs1] + immediate) | 0;
          if (address < writableStart || address > floatEnd - 8) break simple;
          touched[address >>> pageBits] = 1;
          view.setInt32(address, f[2 * rs2], true);
          view.setInt32(address + 4, f[2 * rs2 + 1], true);
          cost = 2 * costs.store;
          break;
        }
        default: break simple;
      }
      const hasJumped = next !== ((pc + 4) | 0);
      pc = next;
      remaining = (remaining - cost) | 0;
      retired = (retired + 1) | 0;
      if (hasJumped && pc < translatableEnd && ++visits[pc >> 2] >= hotVisits) {
        isHot = true;
        break;
      }
    }

    core.pc = pc;
    core.instructions += retired;
    if (remaining <= 0) {
      core.busyTicks = 0 - remaining;
      core.cycle = lastCycle;
      return;
    }
    if (isHot) continue;
    core.cycle = lastCycle - remaining;

    const word = words[pc >> 2];
    const slot = (pc >> 1) & slotMask;
    if (cache[slot] !== word) {
      cache[slot] = word;
      cache[slot + 1] = predecode(word);
      continue;
    }

    const cost = executeOther(core, word, cache[slot + 1]);
    const ticks = cost + core.stallTicks;
    if (ticks > remaining || core.batchEnded || core.mustInterrupt() || !core.canFetch()) {
      core.busyTicks = cost - 1;
      core.cycle++;
      return;
    }
    core.stallCycles += core.stallTicks;
    core.stallTicks = 0;
    remaining = (remaining - ticks) | 0;
  }
}

/** Goes from one translation to the next for as long as they get anywhere. Returns the cycles that remain. */
function runTranslated(core: Core, cycles: number, lastCycle: number): number {
  for (let remaining = cycles; ; ) {
    const entry = core.translations.entryAt(core.pc);
    if (!entry || remaining < entry.cost) return remaining;
    const before = remaining;
    remaining = entry.run(entry.block, remaining, lastCycle);
    if (remaining === before) return remaining;
  }
}

/** Short cuts into the plain executor for its two busiest callers: pixels and floating point. */
function executeOther(core: Core, word: number, decoded: number): number {
  const operation = decoded & 0xff;
  if (operation === Op.float) return executeFloat(core, word);
  if (operation === Op.sw) {
    const address = (core.x[baseOf(word)] + (decoded >> 8)) | 0;
    if (isBusAddress(address, core.memory.layout))
      return storeWordOnBus(core, address, core.x[sourceOf(word)]);
  }
  return core.fetchAndExecute();
}
