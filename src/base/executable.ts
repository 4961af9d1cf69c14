/** Bytes to place in a processor's memory. Memory past `bytes`, up to `size`, is zero. */
export interface Segment {
  readonly address: number;
  readonly bytes: Uint8Array;
  readonly size: number;
  readonly writable: boolean;
}

/** A point in the source of a running program. An ELF without line tables gives only the function. */
export interface SourceFrame {
  readonly address: number;
  readonly functionName?: string;
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  /** Part of Flyback's own library, so not where a user should look first. */
  readonly inLibrary: boolean;
}

/** What a debugger may read of a stopped processor. */
export interface ProcessorView {
  readonly pc: number;
  readonly x: ArrayLike<number>;
  /** Undefined where the address is not memory. */
  peekWord(address: number): number | undefined;
}

/** A linked program, from Flyback's compiler or from an ELF file. */
export interface Executable {
  readonly entry: number;
  readonly segments: readonly Segment[];
  /** The calls in progress, innermost first, as far as they can be told and at most `limit`. */
  backtrace(processor: ProcessorView, limit: number): SourceFrame[];
}
