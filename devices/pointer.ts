export interface PointerState {
  /** In pixels of the mode. */
  readonly x: number;
  readonly y: number;
  /** Bits 0 to 2: left, right and middle. */
  readonly buttons: number;
}

const MOST_EVENTS = 64;

/** A mouse or a light pen's tip. It remembers each press and release, so that a slow program misses none. */
export class Pointer {
  state: PointerState = { x: 0, y: 0, buttons: 0 };
  isOnGlass = false;
  /** The program has read one of its registers, and so has a use for it. */
  isRead = false;
  private events: readonly PointerState[] = [];

  get ready(): boolean {
    return this.events.length > 0;
  }

  /** Undefined takes it off the glass, and lets go of its buttons. */
  moveTo(state: PointerState | undefined): void {
    const next = state ?? { ...this.state, buttons: 0 };
    if (next.buttons !== this.state.buttons) this.events = [...this.events, next].slice(-MOST_EVENTS);
    this.state = next;
    this.isOnGlass = state !== undefined;
  }

  /** The state just after the oldest change of buttons that has not been taken. */
  take(): PointerState | undefined {
    const [oldest, ...rest] = this.events;
    this.events = rest;
    return oldest;
  }
}
