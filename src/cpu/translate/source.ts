/**
 * A region as one JavaScript function, with the registers in variables. JavaScript has no `goto`, so a jump
 * forwards breaks out of a labelled statement, and one backwards goes round the loop:
 *
 *   run: for (;;) {
 *     indirect: { b1: { b0: {
 *       switch (block) { case 0: break b0; case 1: break b1; }
 *       } …block 0…
 *       } …block 1…
 *     }
 *     switch (pc) { …the places to which calls return… }
 *     break;
 *   }
 *
 * A block pays for all its instructions as it starts, and does not start unless it can. Leaving in the
 * middle, which is what anything unusual does, refunds the rest.
 */
import type { Core } from "../core.ts";
import { ILLEGAL } from "../float/float-unit.ts";
import { multiplyOrDivide } from "../integer.ts";
import { type Block, isCall } from "./region.ts";
import { costOf, statementFor, usesFloat } from "./statements.ts";

/** Runs from a block, with `left` cycles to go until `lastCycle`. Returns how many are then left. */
export type Translation = (block: number, left: number, lastCycle: number) => number;

/** Throws an EvalError where the host forbids making code. */
export function translate(core: Core, blocks: readonly Block[]): Translation {
  const { x, float, memory } = core;
  const f = float.registers.words;
  const { view, pages } = memory;
  const names = { core, x, float, f, view, touched: pages.touched, post, multiplyOrDivide, ILLEGAL };
  const source = `"use strict"; const { ${Object.keys(names)} } = names; return ${functionFor(core, blocks)}`;
  return new Function("names", source)(names);
}

export function costOfBlock(block: Block, { costs }: Core): number {
  return block.reduce((sum, instruction) => sum + costOf(instruction, costs), 0);
}

/** Returns the bus waits, or -1 if the write has not been made. */
function post(core: Core, address: number, value: number, cycle: number, cyclesToSpare: number): number {
  const { posted } = core.bus;
  if (!posted || posted.waitCycles > cyclesToSpare || !posted.accept(address, value, cycle)) return -1;
  core.stallCycles += posted.waitCycles;
  return posted.waitCycles;
}

function functionFor(core: Core, blocks: readonly Block[]): string {
  const starts = blocks.map(([first]) => first.address);
  const instructions = blocks.flat();
  const body = blocks.map((_, index) => `}\n${blockFor(core, blocks[index], index, starts)}`).join("\n");
  const returns = instructions.filter(isCall).map(({ address }) => starts.indexOf(address + 4));
  const registers = (pattern: RegExp) => [...new Set(body.match(pattern))].map((name) => name.slice(1));

  return `function guest_${starts[0].toString(16)}(block, left, lastCycle) {
    ${instructions.some(usesFloat) ? "if (!core.control.floatEnabled) return left;" : ""}
    ${lines(registers(/\bx\d+/g), (n) => `let x${n} = x[${n}];`)}
    let pc = 0, t = 0, done = 0, undone = 0, refund = 0;
    left |= 0;
    run: for (;;) {
      indirect: { ${lines(starts, (_, i) => `b${starts.length - 1 - i}: {`)}
        switch (block) { ${lines(starts, (_, i) => `case ${i}: break b${i};`)} }
        ${body}
      }
      switch (pc) { ${lines(returns, (i) => (i < 0 ? "" : `case ${starts[i]}: block = ${i}; continue run;`))} }
      break;
    }
    ${lines(registers(/\bx\d+(?= = )/g), (n) => `x[${n}] = x${n};`)}
    core.pc = pc;
    core.instructions += done - undone;
    return (left + refund) | 0;
  }`;
}

function blockFor(core: Core, block: Block, index: number, starts: readonly number[]): string {
  const start = starts[index];
  const costFrom = (i: number) => costOfBlock(block.slice(i), core);
  // Only constants are set here: the host throws optimized code away when it meets arithmetic that has never run.
  const leaveAt = (i: number) =>
    `{ pc = ${start + 4 * i}; refund = ${costFrom(i)}; undone = ${block.length - i}; break run; }`;
  const jumpTo = (address: number) => {
    const target = starts.indexOf(address);
    if (target < 0) return `pc = ${address}; break run;`;
    return target > index ? `break b${target};` : `block = ${target}; continue run;`;
  };
  const statements = lines(block, (instruction, i) => {
    const cycle = `lastCycle - left - ${costFrom(i)}`;
    return statementFor(instruction, { core, giveUp: leaveAt(i), stopAfter: leaveAt(i + 1), cycle, jumpTo });
  });
  return `if (left < ${costFrom(0)}) { pc = ${start}; break run; }
    left = (left - ${costFrom(0)}) | 0; done = (done + ${block.length}) | 0;
    ${statements}
    ${jumpTo(start + 4 * block.length)}`;
}

function lines<Item>(items: readonly Item[], lineFor: (item: Item, index: number) => string): string {
  return items.map(lineFor).join("\n");
}
