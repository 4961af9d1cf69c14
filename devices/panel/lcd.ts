/**
 * An active-matrix liquid-crystal panel: light valves in front of a steady backlight.
 *
 * Each subpixel holds the voltage that its row was last driven with, and its crystal turns towards that
 * exponentially. So a still picture never flickers, and a moving one smears.
 *
 * Not emulated: different times for rising, falling and grey to grey; viewing angle.
 */
import type { LcdProfile } from "../profiles/schema.ts";
import { Panel } from "./panel.ts";

/** The light that a closed valve lets through. */
const LEAK = 1 / 500;

export class Lcd extends Panel {
  readonly memoryNs: number;
  private readonly tauNs: number;
  private readonly response: Float32Array;
  private held: Float32Array[] = [];
  private valves: Float32Array[] = [];
  private rowAgedToNs = new Float64Array(0);

  constructor({ responseMs, gamma }: LcdProfile) {
    super();
    // The response time is from 10 % to 90 % of a step.
    this.tauNs = (responseMs * 1e6) / Math.log(9);
    this.memoryNs = Math.log(1e6) * this.tauNs;
    this.response = Float32Array.from(
      { length: 256 },
      (_, level) => LEAK + (1 - LEAK) * (level / 255) ** gamma,
    );
  }

  protected resize(timeNs: number): void {
    this.held = this.light.map(({ length }) => new Float32Array(length).fill(LEAK));
    this.valves = this.held.map((held) => held.slice());
    this.rowAgedToNs = new Float64Array(this.rows).fill(timeNs);
  }

  protected driveRow(timeNs: number, row: number, rgb: Uint8Array): void {
    const { columns, response } = this;
    this.ageRow(row, timeNs);
    for (let colour = 0; colour < 3; colour++) {
      const held = this.held[colour];
      for (let column = 0, cell = row * columns; column < columns; column++)
        held[cell++] = response[rgb[3 * column + colour]];
    }
  }

  protected catchUp(timeNs: number): void {
    for (let row = 0; row < this.rows; row++) this.ageRow(row, timeNs);
  }

  private ageRow(row: number, timeNs: number): void {
    const durationNs = timeNs - this.rowAgedToNs[row];
    if (durationNs <= 0) return;
    this.rowAgedToNs[row] = timeNs;
    const turned = -Math.expm1(-durationNs / this.tauNs);
    const lagNs = this.tauNs * turned;
    for (let colour = 0; colour < 3; colour++) {
      const [held, valves, light] = [this.held[colour], this.valves[colour], this.light[colour]];
      for (let cell = row * this.columns, end = cell + this.columns; cell < end; cell++) {
        const toGo = held[cell] - valves[cell];
        light[cell] += held[cell] * durationNs - toGo * lagNs;
        valves[cell] += toGo * turned;
      }
    }
  }
}
