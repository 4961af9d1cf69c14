/**
 * A PC's keyboard. It types bytes into a buffer that never overflows, tells which keys are down, and repeats the
 * last one pressed. Not emulated: the lock keys, and what Alt does to typing.
 */
import { codesOf, KEYS, KeyCode } from "./keys.ts";

const ENTER = 13;
const NEVER = Number.POSITIVE_INFINITY;
const MOST_CHANGES = 64;
const WENT_DOWN = 256;

/** The shortest delay and the fastest rate that a PC's keyboard can be set to. */
const REPEAT_DELAY_NS = 250e6;
const REPEAT_PERIOD_NS = Math.round(1e9 / 30);

export class Keyboard {
  /** Nothing more will be typed. */
  ended = false;
  /** The names of the keys that are down. */
  held: readonly string[] = [];
  /** When the key that is held next types again. */
  repeatNs = NEVER;
  private repeating: { readonly name: string; readonly typed: readonly number[] } | undefined;
  /** Each byte, plus 256 times the code of the key whose press typed it. */
  private queue: number[] = [];
  private taken = 0;
  private changes: readonly number[] = [];

  get ready(): boolean {
    return this.taken < this.queue.length;
  }

  /** Of the key whose press typed the byte that is ready; 0 if it came as text. */
  get readyCode(): number {
    return this.ready ? this.queue[this.taken] >> 8 : 0;
  }

  /** Types `text` as UTF-8, with the Enter key for each line end. */
  type(text: string): void {
    this.enqueue(bytesOf(text));
  }

  /** `text` is what it types, on a keyboard with another layout. */
  press(name: string, timeNs: number, text?: string): void {
    const key = KEYS.get(name);
    if (!key || this.held.includes(name)) return;
    this.held = [...this.held, name];
    this.noteChanges(codesOf(key).map((code) => code + WENT_DOWN));
    const isControl = this.isDown(KeyCode.control) && name.startsWith("Key");
    const own = isControl ? [key.code & 31] : this.isDown(KeyCode.shift) ? key.shifted : key.plain;
    const typed = Array.from(text === undefined ? own : bytesOf(text), (byte) => byte + (key.code << 8));
    if (typed.length === 0) return;
    this.enqueue(typed);
    this.repeating = { name, typed };
    this.repeatNs = timeNs + REPEAT_DELAY_NS;
  }

  release(name: string): void {
    const key = KEYS.get(name);
    if (!key || !this.held.includes(name)) return;
    this.held = this.held.filter((other) => other !== name);
    this.noteChanges(codesOf(key).filter((code) => !this.isDown(code)));
    if (this.repeating?.name === name) this.repeatNs = NEVER;
  }

  /** At `repeatNs`. Repeats do not pile up, so a slow game stops moving when the key is let go. */
  repeat(): void {
    if (!this.ready) this.enqueue(this.repeating?.typed ?? []);
    this.repeatNs += REPEAT_PERIOD_NS;
  }

  /** A bit for each of 32 codes, from 32 times `word` on. */
  heldBits(word: number): number {
    return this.heldCodes().reduce(
      (bits, code) => (code >> 5 === word ? bits | (1 << (code & 31)) : bits),
      0,
    );
  }

  /** The oldest byte, or 0 when there is none. */
  take(): number {
    return this.ready ? this.queue[this.taken++] & 0xff : 0;
  }

  /** The oldest press or release, or 0 when there is none. */
  takeChange(): number {
    const [oldest = 0] = this.changes;
    if (oldest) this.changes = this.changes.slice(1);
    return oldest;
  }

  private isDown(code: number): boolean {
    return this.heldCodes().includes(code);
  }

  private heldCodes(): number[] {
    return this.held.flatMap((name) => KEYS.get(name) ?? []).flatMap(codesOf);
  }

  private enqueue(bytes: Iterable<number>): void {
    this.queue = [...this.queue.slice(this.taken), ...bytes];
    this.taken = 0;
  }

  private noteChanges(changes: readonly number[]): void {
    this.changes = [...this.changes, ...changes].slice(-MOST_CHANGES);
  }
}

const bytesOf = (text: string) =>
  new TextEncoder().encode(text.replace(/\r\n?|\n/g, String.fromCharCode(ENTER)));
