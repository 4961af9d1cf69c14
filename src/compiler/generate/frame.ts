import { alignUp } from "../align.ts";
import { FLOAT_FILE, FRAME_POINTER, INTEGER_FILE, isFloatRegister, RA, SP, STACK_ALIGNMENT } from "./abi.ts";
import type { Allocation } from "./allocate.ts";
import type { Routine, Slot } from "./ir.ts";
import { passedBy, placesFor } from "./lifetimes.ts";
import { ROOM_BEFORE_ARRAYS } from "./overruns.ts";

/**
 * From the bottom: arguments for calls, saved registers, then slots with the smallest first, so that most are within
 * reach of one instruction. Variable-length arrays go below the frame, with the arguments moved below them.
 */
export interface Frame {
  readonly size: number;
  /** The register that offsets count from: the stack pointer, or a copy of it where that will move. */
  readonly base: number;
  readonly outgoingSize: number;
  readonly saved: readonly (readonly [register: number, offset: number])[];
  /** Where an interrupt handler keeps `fcsr` and, for backtraces, `mepc`. */
  readonly interrupt?: { readonly fcsr: number; readonly mepc: number };
  readonly offsets: ReadonlyMap<Slot, number>;
}

export function layOutFrame(
  symbol: string,
  routine: Routine,
  allocation: Allocation,
  isHandler: boolean,
): Frame {
  let outgoingSize = 0;
  let makesCalls = false;
  let recurses = false;
  routine.code.forEach((instruction) => {
    const { operation } = instruction;
    if (operation.kind !== "call") return;
    makesCalls = true;
    recurses ||= operation.symbol === symbol;
    outgoingSize = Math.max(
      outgoingSize,
      placesFor(routine, passedBy(instruction), operation.fixedCount).stackSize,
    );
  });
  outgoingSize = alignUp(outgoingSize, allocation.usesFramePointer ? STACK_ALIGNMENT : 4);

  let end = outgoingSize;
  const reserve = (size: number, alignment = size) => {
    end = alignUp(end, alignment) + size;
    return end - size;
  };
  const saved = registersToSave(allocation, makesCalls, isHandler).map(
    (register) => [register, reserve(isFloatRegister(register) ? 8 : 4)] as const,
  );
  const interrupt = isHandler ? { fcsr: reserve(4), mepc: reserve(4) } : undefined;
  const slots = [
    ...allocation.locations.filter((location) => typeof location !== "number"),
    ...routine.slots,
  ];
  // A fill that recurses for each pixel needs all the stack that there is, and a handler's frame must be small.
  const roomAfter = (slot: Slot) => (recurses || isHandler ? 0 : (slot.roomAfter ?? 0));
  const extent = (slot: Slot) => slot.size + roomAfter(slot);
  const firstArray = slots.sort((first, second) => extent(first) - extent(second)).find(roomAfter);
  const offsets = new Map(
    slots.map((slot) => {
      if (slot === firstArray) reserve(ROOM_BEFORE_ARRAYS, 1);
      return [slot, reserve(extent(slot), slot.alignment)];
    }),
  );
  const base = allocation.usesFramePointer ? FRAME_POINTER : SP;
  return { size: alignUp(end, STACK_ALIGNMENT), base, outgoingSize, saved, interrupt, offsets };
}

function registersToSave(
  { locations, usesFramePointer }: Allocation,
  makesCalls: boolean,
  isHandler: boolean,
): number[] {
  const used = new Set(usesFramePointer ? [...locations, FRAME_POINTER] : locations);
  const saved = [FLOAT_FILE, INTEGER_FILE].flatMap(({ calleeSaved, callerSaved, scratch }) => [
    ...calleeSaved.filter((register) => used.has(register)),
    ...(isHandler ? [...callerSaved.filter((register) => makesCalls || used.has(register)), ...scratch] : []),
  ]);
  return makesCalls ? [...saved, RA] : saved;
}
