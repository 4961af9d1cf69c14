/**
 * An electron gun, with its video amplifier and its knobs.
 *
 *   cathode ─ control grid ─ focusing anode ─ accelerating anode ─ deflection ─▶ screen
 *
 * Video lifts the grid from its bias. Current flows once the grid is above cut-off, and goes as the
 * excess to the power gamma. Faster electrons give more light, and are harder to bend.
 */
import { addressOf, type Kernels } from "../kernels/kernels.ts";
import type { Workspace } from "../kernels/workspace.ts";
import type { Rgb } from "../phosphor/colour.ts";
import type { TubeProfile } from "../profiles/schema.ts";

/** With the bias here too, black is just dark. */
export const CUT_OFF_V = -50;
/** From black to white. */
const VIDEO_SWING_V = 50;
/** What the spot's standard deviation grows by at the end of the focus knob, as a part of the face's width. */
const MOST_DEFOCUS = 0.006;

/** The light that a video level of 0 to 1 gives. White with the knobs at normal is 1. */
export function beamStrength({ gamma, gun }: TubeProfile, level: number): number {
  const drive = Math.max(0, level + (gun.gridV - CUT_OFF_V) / VIDEO_SWING_V);
  return drive ** gamma * gun.anode;
}

/** Plates bend the beam as 1/V, and coils as 1/√V. */
export function deflectionGain({ gun }: TubeProfile): number {
  return gun.anode ** (gun.deflection === "electrostatic" ? -1 : -0.5);
}

/** As a part of the face's width. */
export function defocus({ gun }: TubeProfile): number {
  return Math.abs(gun.focus) * MOST_DEFOCUS;
}

/** A gun on a raster tube, with its response to each video level worked out beforehand. */
export class Gun {
  /** What each level of each signal contributes: red's 256, then green's, then blue's. */
  private readonly response: Float32Array;
  private readonly kernels: Kernels;
  private wiring: Rgb = [0, 0, 0];

  constructor(workspace: Workspace) {
    this.response = workspace.floats(3 * 256);
    this.kernels = workspace.kernels;
  }

  /** `wiring` is how much of each signal reaches this gun. */
  adjust(tube: TubeProfile, wiring: Rgb): void {
    this.wiring = wiring;
    for (let i = 0; i < this.response.length; i++) {
      this.response[i] = wiring[i >> 8] * beamStrength(tube, (i & 255) / 255);
    }
  }

  /**
   * Fills `currents` for `count` dots, which lie `stride` bytes apart. Both arrays are in the gun's workspace.
   * Returns whether the beam was on at all.
   */
  fire(rgb: Uint8Array, offset: number, stride: number, count: number, currents: Float32Array): boolean {
    const { response, kernels } = this;
    currents.fill(0, 0, count);
    for (let signal = 0; signal < 3; signal++) {
      if (this.wiring[signal] === 0) continue;
      const levels = rgb.byteOffset + offset + signal;
      kernels.addLookedUp(addressOf(currents), addressOf(response, 256 * signal), levels, stride, count);
    }
    return kernels.hasAny(addressOf(currents), count) === 1;
  }

  /** The current for one dot. */
  currentFor([red, green, blue]: Uint8Array): number {
    return this.response[red] + this.response[256 + green] + this.response[512 + blue];
  }
}
