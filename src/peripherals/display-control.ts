/**
 * The registers through which the CPU gives the display processor its work: a display-file counter, and
 * a limit at which it pauses. The display processor's line is raised while there is work, and the CPU's
 * once it has all been done.
 */
import { Register } from "../bus/memory-map.ts";
import type { RegisterSet } from "../bus/register-set.ts";
import type { ClockedPart } from "../scheduling/parts.ts";

const STOPPED = 0;
const RESTARTED = 1;

export class DisplayControl {
  /** The instruction being carried out, or next to be. */
  address = STOPPED;
  limit = 0;
  /** When the last instruction was finished. */
  steppedNs = 0;
  private restarted = false;
  /** The file has been gone through since it was last started or lengthened, though it may be again. */
  private isDone = false;

  get hasWork(): boolean {
    return this.address !== STOPPED && this.address !== this.limit;
  }

  get busy(): boolean {
    return this.hasWork && !this.isDone;
  }

  start(address: number): void {
    this.address = address - (address % 4);
    this.restarted = true;
    this.isDone = false;
  }

  cpuRegisters(): RegisterSet {
    return {
      [Register.DISPLAY_START]: { read: () => this.address, write: (address) => this.start(address) },
      [Register.DISPLAY_LIMIT]: {
        read: () => this.limit,
        write: (address) => {
          this.limit = address;
          this.isDone = false;
        },
      },
      [Register.DISPLAY_BUSY]: { read: () => Number(this.busy) },
    };
  }

  displayProcessorRegisters(processor: Pick<ClockedPart, "timeNs" | "endBatch">): RegisterSet {
    return {
      [Register.DISPLAY_FETCH]: {
        read: () => {
          if (!this.hasWork) {
            // This may raise the CPU's line.
            if (!this.isDone) processor.endBatch();
            this.isDone = true;
            return STOPPED;
          }
          const flag = this.restarted ? RESTARTED : 0;
          this.restarted = false;
          return this.address + flag;
        },
      },
      [Register.DISPLAY_NEXT]: {
        write: (address) => {
          this.steppedNs = processor.timeNs;
          // A new start overrules where the old file was going.
          if (!this.restarted) this.address = address;
        },
      },
    };
  }
}
