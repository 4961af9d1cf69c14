import type { FrameRecord } from "../trace/format.ts";

/** What a machine has put out so far. It goes back in time with the machine. */
export class Journal {
  constructor(
    readonly frames: FrameRecord[] = [],
    readonly output: number[] = [],
    readonly warnings: string[] = [],
    /** Calls of the user's callbacks that have not yet been made, oldest first. */
    readonly owedCalls: (() => void)[] = [],
  ) {}

  copy(): Journal {
    return new Journal([...this.frames], [...this.output], [...this.warnings], [...this.owedCalls]);
  }
}
