/** The user's keys and pointer, passed to a machine that may have been stepped back since the last of them. */
import { KEYS } from "../../devices/keys.ts";
import { Irq } from "../../src/bus/memory-map.ts";
import { insidesOf, type Machine } from "../../src/library/machine.ts";

export type Point = Parameters<Machine["point"]>[0];

/** On a slow host a tap can pass in no emulated time, and a game that looks once a pass would miss it. */
const SHORTEST_PRESS_NS = 50e6;

export class UserInput {
  /** The keys that the user holds, and since when. In the past, the machine holds those that were held then. */
  private readonly heldKeys = new Map<string, number>();
  /** The pointer's buttons that the user holds, and since when. */
  private heldButtons = { buttons: 0, sinceNs: 0 };
  /** Where the pointer is, while the machine has not been told. */
  private untoldPoint: Point | undefined;

  constructor(private readonly machine: Machine) {}

  /** The program has read the pointer, or waits for the light pen's interrupt, which a move alone can raise. */
  get wantsMoves(): boolean {
    const { terminal, cpu } = insidesOf(this.machine).hardware.board;
    return terminal.pointer.isRead || (cpu.core.control.mie & (1 << Irq.PEN)) !== 0;
  }

  type(text: string): void {
    this.branch().type(text);
  }

  /** The machine's keyboard repeats a held key by itself. One that it lacks can only type. */
  press(key: string, text: string | undefined): void {
    const { held } = insidesOf(this.machine).hardware.board.terminal.keyboard;
    if (!KEYS.has(key)) {
      if (text) this.type(text);
    } else if (!(this.heldKeys.has(key) && held.includes(key))) {
      this.branch().press(key, this.machine.timeNs, text);
      this.heldKeys.set(key, this.machine.timeNs);
    }
  }

  release(key: string): void {
    const sinceNs = this.heldKeys.get(key);
    if (sinceNs === undefined) return;
    this.branch().release(key, this.endOfPress(sinceNs));
    this.heldKeys.delete(key);
  }

  releaseKeys(): void {
    if (this.heldKeys.size === 0) return;
    this.heldKeys.clear();
    this.branch();
  }

  /**
   * All input is kept for stepping back, so a program is told of moves only once it has read the pointer. Before
   * that it still gets clicks, which it may collect later or by an interrupt, unless they would undo later input.
   */
  point(point: Point): void {
    const { inputs, board } = insidesOf(this.machine).hardware;
    const { pointer } = board.terminal;
    const buttons = point?.buttons ?? 0;
    const isClick = buttons !== pointer.state.buttons;
    const isTold = this.wantsMoves || (isClick && inputs.nextNs === Number.POSITIVE_INFINITY);
    const { buttons: before, sinceNs } = this.heldButtons;
    const isRelease = this.wantsMoves && before !== 0 && buttons === 0;
    if (isTold) this.branch().point(point, isRelease ? this.endOfPress(sinceNs) : undefined);
    if (buttons !== before) this.heldButtons = { buttons, sinceNs: this.machine.timeNs };
    this.untoldPoint = isTold ? undefined : point;
  }

  /** After a run: a program that has begun to read the pointer finds it where it is, though it has not moved since. */
  catchUp(): void {
    const { inputs } = insidesOf(this.machine).hardware;
    if (this.untoldPoint && this.wantsMoves && inputs.nextNs === Number.POSITIVE_INFINITY)
      this.point(this.untoldPoint);
  }

  /** New input in the past makes another future. The releases of the old one are gone, so they are made here. */
  branch(): Machine {
    const { history, hardware } = insidesOf(this.machine);
    history.forgetFuture();
    const { keyboard, pointer } = hardware.board.terminal;
    for (const key of keyboard.held) {
      if (!this.heldKeys.has(key)) this.machine.release(key);
    }
    if (pointer.state.buttons !== 0 && this.heldButtons.buttons === 0)
      this.machine.point({ ...pointer.state, buttons: 0 });
    return this.machine;
  }

  private endOfPress(sinceNs: number): number {
    const { timeNs } = this.machine;
    return Math.max(timeNs, Math.min(sinceNs, timeNs) + SHORTEST_PRESS_NS);
  }
}
