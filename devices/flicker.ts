/**
 * An estimate of whether a refreshed picture flickers, by Farrell's method. Wherever it is shown, it must be called
 * one. docs/flicker.md gives the formulas, and how far off they are.
 * Its constants are unverified: they are from memory of the paper, of which no copy was found.
 */
import { sustainPeriods } from "./panel/plasma.ts";
import { LUMINANCE, layerColours } from "./phosphor/colour.ts";
import { type Component, fitDecay } from "./phosphor/decay.ts";
import type { Phosphor } from "./phosphor/phosphors.ts";
import type { Profile } from "./profiles/schema.ts";
import { beamStrength } from "./tube/gun.ts";

/** For a picture that spans 10 degrees of view. */
const FUSION_OFFSET_HZ = 14.6;
const FUSION_SLOPE_HZ = 6.999;

export interface Flicker {
  /** (most − least) ÷ (most + least) of a white spot's light over one refresh. */
  readonly modulationDepth: number;
  /** The critical fusion frequency, for this modulation and brightness. */
  readonly fusionHz: number;
  readonly belowFusion: boolean;
}

export const NO_FLICKER: Flicker = { modulationDepth: 0, fusionHz: 0, belowFusion: false };

/** Returns the flicker at each refresh rate. */
export function flickerModel(
  { tube, panel }: Profile,
  phosphor: Phosphor | undefined,
): (rateHz: number) => Flicker {
  if (panel?.kind === "plasma") {
    const ripple = pulseRipple(sustainPeriods(panel));
    return (rateHz) => judge(rateHz, 1, ripple, panel.luminance);
  }
  // A liquid crystal and a storage mesh both hold their picture.
  if (!tube || !phosphor || tube.storage) return () => NO_FLICKER;

  const colours = layerColours(phosphor);
  const components = phosphor.layers.flatMap((layer, i) => {
    const luminance = colours[i].reduce((sum, primary, j) => sum + primary * LUMINANCE[j], 0);
    const { fast, slow } = fitDecay(layer);
    return [fast, slow].map(({ weight, tauNs }) => ({ weight: weight * luminance, tauNs }));
  });
  const luminance = tube.luminance * beamStrength(tube, 1);
  return (rateHz) =>
    judge(rateHz, decayDepth(components, 1e9 / rateHz), decayRipple(components, 1e9 / rateHz), luminance);
}

/** `ripple` is the amplitude at the refresh rate, over the mean: 2 for the shortest flashes. */
function judge(rateHz: number, depth: number, ripple: number, luminance: number): Flicker {
  if (luminance === 0) return NO_FLICKER;
  const pupilMm = 5 - 3 * Math.tanh(0.4 * Math.log10(3.183 * luminance));
  const trolands = (luminance * Math.PI * pupilMm ** 2) / 4;
  const fusionHz = Math.max(0, FUSION_OFFSET_HZ + FUSION_SLOPE_HZ * Math.log(trolands * ripple));
  // Rounded, so that the last digits of an engine's `exp` never reach a trace.
  return {
    modulationDepth: Number(depth.toFixed(4)),
    fusionHz: Number(fusionHz.toFixed(1)),
    belowFusion: rateHz < fusionHz,
  };
}

function decayDepth(components: readonly Component[], periodNs: number): number {
  let [most, least] = [0, 0];
  for (const { weight, tauNs } of components) {
    const justStruck = weight / tauNs / -Math.expm1(-periodNs / tauNs);
    most += justStruck;
    least += justStruck * Math.exp(-periodNs / tauNs);
  }
  return (most - least) / (most + least);
}

/** Each component is a low-pass filter, 1 ÷ (1 + iωτ), on a train of impulses. */
function decayRipple(components: readonly Component[], periodNs: number): number {
  let [real, imaginary, mean] = [0, 0, 0];
  for (const { weight, tauNs } of components) {
    const omegaTau = (2 * Math.PI * tauNs) / periodNs;
    real += weight / (1 + omegaTau ** 2);
    imaginary += (weight * omegaTau) / (1 + omegaTau ** 2);
    mean += weight;
  }
  return (2 * Math.hypot(real, imaginary)) / mean;
}

function pulseRipple(pulses: readonly [start: number, end: number][]): number {
  const total = (integral: (angle: number) => number) =>
    pulses.reduce(
      (sum, [start, end]) => sum + integral(2 * Math.PI * end) - integral(2 * Math.PI * start),
      0,
    );
  return (2 * Math.hypot(total(Math.sin), total(Math.cos))) / total((angle) => angle);
}
