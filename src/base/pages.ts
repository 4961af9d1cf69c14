export const PAGE_BITS = 16;
const PAGE_BYTES = 1 << PAGE_BITS;

export type PagesSnapshot = ReadonlyMap<number, Int32Array>;

/** Snapshots of a large memory that is mostly unused. Pages that have not changed are shared between them. */
export class Pages {
  /** Whoever writes sets the entry of the page in which the write starts. */
  readonly touched: Uint8Array;
  private latest: PagesSnapshot = new Map();

  constructor(private readonly buffer: ArrayBuffer) {
    this.touched = new Uint8Array(buffer.byteLength / PAGE_BYTES);
  }

  touch(address: number, length: number): void {
    this.touched.fill(1, address >>> PAGE_BITS, ((address + length - 1) >>> PAGE_BITS) + 1);
  }

  snapshot(): PagesSnapshot {
    const saved = new Map(this.latest);
    for (const page of this.takeTouched()) {
      const words = this.wordsOf(page);
      if (!isSame(words, saved.get(page))) saved.set(page, words.slice());
    }
    this.latest = saved;
    return saved;
  }

  restore(saved: PagesSnapshot): void {
    const { latest } = this;
    const differing = [...latest.keys(), ...saved.keys()].filter(
      (page) => latest.get(page) !== saved.get(page),
    );
    for (const page of new Set([...this.takeTouched(), ...differing])) {
      const words = saved.get(page);
      if (words) this.wordsOf(page).set(words);
      else this.wordsOf(page).fill(0);
    }
    this.latest = saved;
  }

  /** With the page after each, into which a write may have run. */
  private takeTouched(): number[] {
    const { touched } = this;
    const pages: number[] = [];
    for (let page = 0; page < touched.length; page++)
      if (touched[page] || touched[page - 1]) pages.push(page);
    touched.fill(0);
    return pages;
  }

  private wordsOf(page: number): Int32Array {
    return new Int32Array(this.buffer, page * PAGE_BYTES, PAGE_BYTES / 4);
  }
}

/** A page that was never saved is all zeros. */
function isSame(words: Int32Array, saved: Int32Array | undefined): boolean {
  for (let i = 0; i < words.length; i++) if (words[i] !== (saved ? saved[i] : 0)) return false;
  return true;
}
