import type { ProcessorView } from "../../base/executable.ts";
import type { DebugInfo } from "./debug-info.ts";

const RA = 1;
const SP = 2;
const INSTRUCTION_SIZE = 4;

export interface UnwoundProcessor extends ProcessorView {
  /** Leads out of an interrupt handler that has not yet copied `mepc` to its frame, or has let the frame go. */
  readonly control?: { readonly mepc: number };
}

/** A call in progress. */
export interface CallFrame {
  /** The instruction that is next in the innermost frame, or the call that is being waited for in the others. */
  readonly address: number;
  /** What frame offsets count from. */
  readonly base: number;
  /** Registers of this frame that an inner call has put on the stack, and the address of each. */
  readonly savedAt: ReadonlyMap<number, number>;
}

/** Innermost first. It stops early where the stack is damaged. */
export function callFrames(debug: DebugInfo, processor: UnwoundProcessor, limit: number): CallFrame[] {
  const frames: CallFrame[] = [];
  let address = processor.pc >>> 0;
  let sp = processor.x[SP] >>> 0;
  let savedAt = new Map<number, number>();
  // Only a frame that was stopped, not one that made a call, can still have its own return address in `ra`.
  let wasStopped = true;
  const read = (register: number) => {
    const saved = savedAt.get(register);
    return ((saved === undefined ? processor.x[register] : processor.peekWord(saved)) ?? 0) >>> 0;
  };

  while (frames.length < limit) {
    const owner = debug.functionAt(address);
    if (!owner && !wasStopped) break;
    const unwind = owner?.unwind;
    const offset = address - (owner?.address ?? 0);
    const hasFrame = unwind !== undefined && offset >= unwind.allocated && offset < unwind.released;
    const hasSaved = hasFrame && offset >= unwind.saved;
    const base = hasSaved && offset < unwind.leaving && unwind.base !== SP ? read(unwind.base) : sp;
    frames.push({ address, base, savedAt });
    if (owner?.address === debug.image.entry || !(wasStopped || hasSaved)) break;

    sp = hasFrame ? base + unwind.frameSize : base;
    if (hasSaved)
      savedAt = new Map([
        ...savedAt,
        ...unwind.registers.map(([register, at]) => [register, base + at] as const),
      ]);
    wasStopped = unwind?.interruptedAt !== undefined;
    if (unwind?.interruptedAt === undefined) address = read(RA) - INSTRUCTION_SIZE;
    else if (hasSaved) address = (processor.peekWord(base + unwind.interruptedAt) ?? 0) >>> 0;
    else if (processor.control && frames.length === 1) address = processor.control.mepc >>> 0;
    else break;
  }
  return frames;
}
