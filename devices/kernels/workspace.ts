/** Memory that the kernels can reach, handed out as ordinary typed arrays. It never grows, for that would detach them. */
import { binary } from "virtual:kernels";
import type { Kernels } from "./kernels.ts";

const PAGE_BYTES = 65536;
const CACHE_LINE_BYTES = 64;
/** Around each array. Kernels read past the ends, and grids that start alike would compete for the cache. */
const GAP_BYTES = 9 * CACHE_LINE_BYTES;
/** For the gaps, and for tables of a fixed size. */
const SPARE_BYTES = PAGE_BYTES;

let compiled: WebAssembly.Module | undefined;

export class Workspace {
  readonly kernels: Kernels;
  private readonly buffer: ArrayBuffer;
  private usedBytes = GAP_BYTES;

  /** `capacityBytes` need count only the arrays whose size depends on the picture's. */
  constructor(readonly capacityBytes: number) {
    const pages = Math.ceil((capacityBytes + SPARE_BYTES) / PAGE_BYTES);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    compiled ??= new WebAssembly.Module(binary);
    this.kernels = new WebAssembly.Instance(compiled, { env: { memory } }).exports as unknown as Kernels;
    this.buffer = memory.buffer;
  }

  floats(length: number): Float32Array {
    return new Float32Array(this.buffer, this.reserve(4 * length), length);
  }

  words(length: number): Uint32Array {
    return new Uint32Array(this.buffer, this.reserve(4 * length), length);
  }

  bytes(length: number): Uint8Array {
    return new Uint8Array(this.buffer, this.reserve(length), length);
  }

  /** Takes every array back, without clearing it. */
  reclaim(): void {
    this.usedBytes = GAP_BYTES;
  }

  private reserve(bytes: number): number {
    const start = this.usedBytes;
    this.usedBytes += Math.ceil(bytes / CACHE_LINE_BYTES) * CACHE_LINE_BYTES + GAP_BYTES;
    return start;
  }
}

let shared: Workspace | undefined;

/** For a function that keeps nothing there. Its arrays start dirty, and are good until the next call. */
export function scratch(capacityBytes: number): Workspace {
  if (!shared || shared.capacityBytes < capacityBytes) shared = new Workspace(capacityBytes);
  shared.reclaim();
  return shared;
}
