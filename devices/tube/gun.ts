/**
 * An electron gun with its video amplifier.
 *
 * In:  red, green and blue video levels, 0 to 255
 * Out: beam current, 0 to 1, which goes as the drive to the power gamma
 */
import type { Rgb } from "../phosphor/colour.ts";

export class Gun {
  /** The current that each level of each signal contributes: red's 256, then green's, then blue's. */
  private readonly response = new Float32Array(3 * 256);

  /** `wiring` is how much of each signal reaches this gun. */
  constructor(gamma: number, wiring: Rgb) {
    for (let i = 0; i < this.response.length; i++) {
      this.response[i] = wiring[i >> 8] * ((i & 255) / 255) ** gamma;
    }
  }

  /** Fills `currents` for `count` dots, times `gain`. Returns whether the beam was on at all. */
  fire(rgb: Uint8Array, offset: number, count: number, gain: number, currents: Float32Array): boolean {
    const { response } = this;
    let total = 0;
    for (let dot = 0, at = offset; dot < count; dot++, at += 3) {
      const current = response[rgb[at]] + response[256 + rgb[at + 1]] + response[512 + rgb[at + 2]];
      currents[dot] = current * gain;
      total += current;
    }
    return total > 0;
  }
}
