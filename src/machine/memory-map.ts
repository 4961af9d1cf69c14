/** Where things are, for both processors. docs/registers.md describes them; firmware/include/flyback.h mirrors them. */

/** Nothing lies below this, so a null pointer faults. Programs are linked here. */
export const RAM_START = 0x0001_0000;

/** How a processor's memory is shared out. The stack grows down from `size`, the heap up to `stackLimit`. */
export interface MemoryLayout {
  readonly size: number;
  readonly stackLimit: number;
}

export const SYSTEM_MEMORY: MemoryLayout = { size: 0x0400_0000, stackLimit: 0x0180_0000 };
export const DISPLAY_PROCESSOR_MEMORY: MemoryLayout = { size: 0x0200_0000, stackLimit: 0x0100_0000 };
