import type { PhosphorLayer } from "./phosphors.ts";

/** A store of energy that leaks away as light, by a factor of e every `tauNs`. */
export interface Component {
  /** The part of a strike's energy that goes into this store. */
  readonly weight: number;
  readonly tauNs: number;
}

export interface DecayLaw {
  readonly fast: Component;
  readonly slow: Component;
}

/**
 * The slow component's part of the first brightness. The 10 % and 1 % times fix only two of the law's
 * three numbers; a value between those levels gives each time a component to govern it.
 */
const SLOW_AMPLITUDE = 0.03;
const FAST_AMPLITUDE = 1 - SLOW_AMPLITUDE;

/** The two exponentials whose sum passes through the layer's 10 % and 1 % points. */
export function fitDecay(layer: PhosphorLayer): DecayLaw {
  const tenPercentNs = layer.tenPercentUs * 1000;
  const onePercentNs = (layer.onePercentUs ?? 2 * layer.tenPercentUs) * 1000;
  const fastTauFor = (slowTauNs: number) =>
    tenPercentNs / Math.log(FAST_AMPLITUDE / (0.1 - SLOW_AMPLITUDE * Math.exp(-tenPercentNs / slowTauNs)));

  // Whatever the slow constant, the fast one meets the 10 % point; bisect for the 1 % point.
  let low = tenPercentNs / Math.LN10;
  let high = onePercentNs;
  for (let round = 0; round < 60; round++) {
    const tauNs = (low + high) / 2;
    const left =
      FAST_AMPLITUDE * Math.exp(-onePercentNs / fastTauFor(tauNs)) +
      SLOW_AMPLITUDE * Math.exp(-onePercentNs / tauNs);
    if (left > 0.01) high = tauNs;
    else low = tauNs;
  }

  const fastTauNs = fastTauFor(low);
  const fastWeight = (FAST_AMPLITUDE * fastTauNs) / (FAST_AMPLITUDE * fastTauNs + SLOW_AMPLITUDE * low);
  return { fast: { weight: fastWeight, tauNs: fastTauNs }, slow: { weight: 1 - fastWeight, tauNs: low } };
}

/** The most light that `exposureNs` can gather from a spot given one unit of energy every `periodNs`. */
export function peakLight({ fast, slow }: DecayLaw, periodNs: number, exposureNs: number): number {
  const periods = Math.floor(exposureNs / periodNs);
  const restNs = exposureNs - periods * periodNs;
  const justAfterStrike = ({ weight, tauNs }: Component) =>
    (weight * Math.expm1(-restNs / tauNs)) / Math.expm1(-periodNs / tauNs);
  return periods + justAfterStrike(fast) + justAfterStrike(slow);
}

/** How long until no trace of a strike is left on any layer, to one part in a million. */
export function memoryOf(layers: readonly { readonly law: DecayLaw }[]): number {
  return Math.log(1e6) * Math.max(...layers.map(({ law }) => law.slow.tauNs));
}
