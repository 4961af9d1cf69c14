const ENTER = 13;

/** A keyboard whose type-ahead buffer never overflows. */
export class Keyboard {
  private queue: number[] = [];
  private taken = 0;
  /** Nothing more will be typed. */
  ended = false;

  get ready(): boolean {
    return this.taken < this.queue.length;
  }

  /** Types `text` as UTF-8, with the Enter key for each line end. */
  type(text: string): void {
    this.queue = this.queue.slice(this.taken);
    this.taken = 0;
    const keys = text.replace(/\r\n?|\n/g, String.fromCharCode(ENTER));
    for (const byte of new TextEncoder().encode(keys)) this.queue.push(byte);
  }

  /** The oldest key, or 0 when there is none. */
  take(): number {
    return this.ready ? this.queue[this.taken++] : 0;
  }
}
