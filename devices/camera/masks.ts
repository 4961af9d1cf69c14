/**
 * How much of each colour's light shows at a place, given in pitches. Each pattern has a mean of 1. A camera
 * that cannot resolve it sees just that, with no moiré; one that resolves it well sees sharp edges.
 * `pixel` is the size of a camera pixel, in pitches.
 */
import { OPTICS, smoothstep } from "./optics.ts";

const ROOT_THREE = Math.sqrt(3);
const THIRD = 1 / 3;

const STEPS = 4096;
const COSINES = Float32Array.from({ length: STEPS }, (_, i) => Math.cos((2 * Math.PI * i) / STEPS));

/** From a table, because a photograph needs tens of millions. */
function cosine(turns: number): number {
  return COSINES[(Math.abs(turns) * STEPS + 0.5) & (STEPS - 1)];
}

/** What is left of a wave of `period` once the camera has seen it. */
function contrastOf(period: number, pixel: number): number {
  const blur = (2 * Math.PI * OPTICS.footprint * pixel) / period;
  return Math.exp(-0.5 * blur * blur) * smoothstep(0.5, 0.3, pixel / period);
}

/** From about six camera pixels to a pitch the dots begin to show edges, and by twelve they are crisp. */
function sharpnessOf(pixel: number): number {
  return smoothstep(0.16, 0.08, pixel);
}

/** One colour's dots are the crests of three plane waves, whose sum is least on the other colours' dots. */
export function deltaMask(pixel: number): (x: number, y: number, shares: Float32Array) => void {
  const waveNumber = 2 / ROOT_THREE;
  const contrast = contrastOf(ROOT_THREE / 2, pixel);
  const sharpness = sharpnessOf(pixel);
  return (x, y, shares) => {
    const first = waveNumber * x;
    const second = (waveNumber * (-x + y * ROOT_THREE)) / 2;
    for (let gun = 0; gun < 3; gun++) {
      const phase = gun * THIRD;
      const waves = cosine(first - phase) + cosine(second - phase) + cosine(first + second + phase);
      const blurred = 1 + contrast * 2 * THIRD * waves;
      shares[gun] =
        sharpness === 0
          ? blurred
          : blurred + sharpness * (OPTICS.dotGain * smoothstep(0.5, 1.3, waves) - blurred);
    }
  };
}

/** Upright stripes, broken once a pitch. A slot mask staggers the breaks by a half, and a panel not at all. */
export function stripeMask(
  pixel: number,
  stagger: number,
): (x: number, y: number, shares: Float32Array) => void {
  const contrast = contrastOf(1, pixel);
  const sharpness = sharpnessOf(pixel);
  return (x, y, shares) => {
    const slot = smoothstep(0.95, 0.75, cosine(y + stagger * Math.floor(x)));
    for (let gun = 0; gun < 3; gun++) {
      const wave = cosine(x - (gun + 0.5) * THIRD);
      const blurred = 1 + contrast * wave;
      shares[gun] =
        sharpness === 0
          ? blurred
          : blurred + sharpness * (OPTICS.dotGain * smoothstep(0.5, 0.8, wave) * slot - blurred);
    }
  };
}
