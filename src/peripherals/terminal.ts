/** The keyboard, the pointer and the console: how a program and its user talk. */

import { Keyboard } from "../../devices/keyboard.ts";
import { Pointer } from "../../devices/pointer.ts";
import { Register } from "../bus/memory-map.ts";
import { bits, type RegisterSet } from "../bus/register-set.ts";

const HELD_WORDS = 8;

export class Terminal {
  readonly keyboard = new Keyboard();
  readonly pointer = new Pointer();
  private programWaits = false;

  /** `isEcho` marks a byte that only shows what was typed, and is not the program's own text. */
  constructor(readonly write: (byte: number, isEcho: boolean) => void) {}

  /** The program is blocked until a key is typed. */
  get awaitsKey(): boolean {
    return this.programWaits && !this.keyboard.ready;
  }

  registers(): RegisterSet {
    const { keyboard, pointer } = this;
    const ofPointer = (read: () => number) => ({
      read() {
        pointer.isRead = true;
        return read();
      },
    });
    return {
      [Register.CONSOLE_OUT]: { write: (value) => this.write(value & 0xff, false) },
      [Register.CONSOLE_ECHO]: { write: (value) => this.write(value & 0xff, true) },
      [Register.KEY_STATUS]: { read: () => bits(keyboard.ready, keyboard.ended) },
      [Register.KEY_DATA]: { read: () => keyboard.take() },
      [Register.KEY_CHANGE]: { read: () => keyboard.takeChange() },
      [Register.KEY_CODE]: { read: () => keyboard.readyCode },
      ...Object.fromEntries(
        Array.from({ length: HELD_WORDS }, (_, word) => [
          Register.KEYS_HELD + 4 * word,
          { read: () => keyboard.heldBits(word) },
        ]),
      ),
      [Register.POINTER_X]: ofPointer(() => pointer.state.x),
      [Register.POINTER_Y]: ofPointer(() => pointer.state.y),
      [Register.POINTER_BUTTONS]: ofPointer(() => pointer.state.buttons),
      [Register.POINTER_EVENT]: ofPointer(() => {
        const event = pointer.take();
        return event ? (1 << 31) | (event.buttons << 24) | ((event.y & 0xfff) << 12) | (event.x & 0xfff) : 0;
      }),
      [Register.KEY_WAITING]: {
        write: (value) => {
          this.programWaits = value !== 0;
        },
      },
    };
  }
}
