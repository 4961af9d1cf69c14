/**
 * An active-matrix liquid-crystal panel: light valves in front of a steady backlight.
 *
 * Each subpixel holds the voltage that its row was last driven with, and its crystal turns towards that
 * exponentially. So a still picture never flickers, and a moving one smears.
 *
 * Not emulated: different times for rising, falling and grey to grey; viewing angle.
 */
import { addressOf } from "../kernels/kernels.ts";
import type { LcdProfile } from "../profiles/schema.ts";
import { Panel } from "./panel.ts";

/** The light that a closed valve lets through. */
const LEAK = 1 / 500;

export class Lcd extends Panel {
  readonly memoryNs: number;
  protected readonly bytesPerPixel = 2 * 3 * 4;
  private readonly tauNs: number;
  private readonly gamma: number;
  private response: Float32Array = new Float32Array(0);
  private held: Float32Array[] = [];
  private valves: Float32Array[] = [];
  private rowAgedToNs = new Float64Array(0);

  constructor({ responseMs, gamma }: LcdProfile) {
    super();
    // The response time is from 10 % to 90 % of a step.
    this.tauNs = (responseMs * 1e6) / Math.log(9);
    this.memoryNs = Math.log(1e6) * this.tauNs;
    this.gamma = gamma;
  }

  protected resize(timeNs: number): void {
    const { workspace } = this;
    this.response = workspace.floats(256);
    for (let level = 0; level < 256; level++)
      this.response[level] = LEAK + (1 - LEAK) * (level / 255) ** this.gamma;
    const closed = () => this.light.map(({ length }) => workspace.floats(length).fill(LEAK));
    this.held = closed();
    this.valves = closed();
    this.rowAgedToNs = new Float64Array(this.rows).fill(timeNs);
  }

  protected driveRow(timeNs: number, row: number, rgb: Uint8Array): void {
    const { columns, response } = this;
    const { kernels } = this.workspace;
    const start = row * columns;
    this.ageRow(row, timeNs);
    for (let colour = 0; colour < 3; colour++) {
      const held = this.held[colour].fill(0, start, start + columns);
      kernels.addLookedUp(addressOf(held, start), addressOf(response), rgb.byteOffset + colour, 3, columns);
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
    const start = row * this.columns;
    for (let colour = 0; colour < 3; colour++) {
      const valves = addressOf(this.valves[colour], start);
      const held = addressOf(this.held[colour], start);
      const light = addressOf(this.light[colour], start);
      this.workspace.kernels.turnValves(valves, held, light, this.columns, durationNs - lagNs, lagNs, turned);
    }
  }
}
