/** The keyboard, the pointer and the console: how a program and its user talk. */

import { Keyboard } from "../../devices/keyboard.ts";
import { Pointer } from "../../devices/pointer.ts";
import { Register } from "../bus/memory-map.ts";
import { bits, type RegisterSet } from "../bus/register-set.ts";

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
    return {
      [Register.CONSOLE_OUT]: { write: (value) => this.write(value & 0xff, false) },
      [Register.CONSOLE_ECHO]: { write: (value) => this.write(value & 0xff, true) },
      [Register.KEY_STATUS]: { read: () => bits(keyboard.ready, keyboard.ended) },
      [Register.KEY_DATA]: { read: () => keyboard.take() },
      [Register.POINTER_X]: { read: () => pointer.state.x },
      [Register.POINTER_Y]: { read: () => pointer.state.y },
      [Register.POINTER_BUTTONS]: { read: () => pointer.state.buttons },
      [Register.POINTER_EVENT]: {
        read: () => {
          const event = pointer.take();
          return event
            ? (1 << 31) | (event.buttons << 24) | ((event.y & 0xfff) << 12) | (event.x & 0xfff)
            : 0;
        },
      },
      [Register.KEY_WAITING]: {
        write: (value) => {
          this.programWaits = value !== 0;
        },
      },
    };
  }
}
