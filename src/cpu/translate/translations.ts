/**
 * Finds the code that a core runs most, and keeps it translated into JavaScript.
 *
 * Only write-protected code is translated, so no store has to check whether it has changed any. Nothing here
 * is part of the machine's state: with or without it, the core does the same.
 */
import type { Core } from "../core.ts";
import { Op, predecode } from "../predecode.ts";
import { type Fetch, findRegion, targetOf } from "./region.ts";
import { costOfBlock, type Translation, translate } from "./source.ts";

/** Bounds the tables, for a program with megabytes of constants. */
const HIGHEST_ADDRESS = 1 << 21;

export interface Entry {
  readonly run: Translation;
  readonly block: number;
  /** With fewer cycles to go, the block cannot start. */
  readonly cost: number;
}

export class Translations {
  /** Visits after which an address is translated. New code is slow at first, so it has to be worth it. */
  hotVisits = 10_000;
  /** Code below this address can be translated. */
  end = 0;
  /** These three are indexed by address / 4. */
  visits = new Int32Array(0);
  private entries: (Entry | undefined)[] = [];
  private isCovered = new Uint8Array(0);
  private edition: symbol | undefined;

  constructor(
    private readonly core: Core,
    private readonly hasRun: (address: number) => boolean,
  ) {}

  /** Starts afresh if the code is no longer what was translated. */
  followMemory(): void {
    const { codeEdition, writableStart } = this.core.memory;
    if (this.edition === codeEdition) return;
    this.edition = codeEdition;
    this.end = Math.min(writableStart & ~3, HIGHEST_ADDRESS);
    this.visits = new Int32Array(this.end / 4);
    this.entries = new Array(this.end / 4).fill(undefined);
    this.isCovered = new Uint8Array(this.end / 4);
  }

  /** Counts a visit. */
  entryAt(address: number): Entry | undefined {
    if (address >= this.end) return undefined;
    const { visits, entries, hotVisits } = this;
    const index = address >> 2;
    if (++visits[index] < hotVisits) return undefined;
    if (!entries[index] && !this.isCovered[index]) this.translateFrom(address);
    visits[index] = entries[index] ? hotVisits : 0;
    return entries[index];
  }

  /** A new region takes over the entries of older ones, since it has seen more of the program run. */
  private translateFrom(start: number): void {
    const { core } = this;
    this.isCovered[start >> 2] = 1;
    if (typeof this.fetch(start) === "string") return;
    const blocks = findRegion(start, this.fetch);
    try {
      const run = translate(core, blocks);
      blocks.forEach((instructions, block) => {
        const index = instructions[0].address >> 2;
        this.entries[index] = { run, block, cost: costOfBlock(instructions, core) };
        this.visits[index] = this.hotVisits;
        this.isCovered.fill(1, index, index + instructions.length);
      });
    } catch (error) {
      if (!(error instanceof EvalError)) throw error;
      this.end = 0;
    }
  }

  private readonly fetch: Fetch = (address) => {
    const { memory } = this.core;
    if (address < memory.layout.start || address >= this.end || !this.hasRun(address)) return "cold";
    const word = memory.words[address >> 2];
    const decoded = predecode(word);
    const instruction = { address, word, operation: decoded & 0xff, immediate: decoded >> 8 };
    const isWild = !memory.contains(targetOf(instruction) ?? address, 4);
    return instruction.operation === Op.plain || isWild ? "plain" : instruction;
  };
}
