/** One processor's addresses, as a core and a linker need to know them. */
export interface MemoryLayout {
  /** The first address of RAM, where programs are linked. Nothing lies below it, so a null pointer faults. */
  readonly start: number;
  /** The address past the last of RAM. The stack grows down from here. */
  readonly size: number;
  /** The heap grows up to this address, and the stack down to it. */
  readonly stackLimit: number;
  /** Accesses from `busStart` up to `busEnd` go out on the bus. */
  readonly busStart: number;
  readonly busEnd: number;
}
