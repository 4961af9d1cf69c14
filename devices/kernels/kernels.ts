/** A place in a workspace's memory, in bytes. */
export type Address = number;

/** What kernels.as exports. Each works on `count` cells, which are 32-bit floats unless it says otherwise. */
export interface Kernels {
  /** sums[i] += table[codes[i × stride]], where the codes are bytes. */
  addLookedUp(sums: Address, table: Address, codes: Address, stride: number, count: number): void;
  /** 1 if any is not zero. */
  hasAny(values: Address, count: number): 0 | 1;
  /** light[i] += store[i] × lost, and store[i] ×= kept. */
  leak(store: Address, light: Address, count: number, lost: number, kept: number): void;
  /**
   * Divides `share` of each energy between store and light. The store gets `left` of the last energy,
   * and `step` times as much of each one before.
   */
  absorb(
    store: Address,
    light: Address,
    energy: Address,
    count: number,
    share: number,
    left: number,
    step: number,
  ): void;
  /** light[i] += held[i] × heldNs + valves[i] × lagNs, and each valve goes `turned` of the way to held[i]. */
  turnValves(
    valves: Address,
    held: Address,
    light: Address,
    count: number,
    heldNs: number,
    lagNs: number,
    turned: number,
  ): void;
  /** sums[i] += base + gain × max(0, values[i] − threshold). */
  addExcess(
    sums: Address,
    values: Address,
    count: number,
    threshold: number,
    gain: number,
    base: number,
  ): void;
  /** result[i] = Σ weights[tap] × source[i + tap × stride]. */
  convolve(
    result: Address,
    source: Address,
    count: number,
    weights: Address,
    taps: number,
    stride: number,
  ): void;
  /** With level = light[i] × gain: sums[i] += level, and an empty channel of RGBA pixel i becomes 255 × √level. */
  encode(pixels: Address, channel: number, light: Address, sums: Address, count: number, gain: number): void;
  /** result[i] = source[i] × gain. */
  copyScaled(result: Address, source: Address, count: number, gain: number): void;
  /**
   * `light` and `held` each have so many layers, end to end. With l = light[i] × lightGain, h = held[i] × heldGain,
   * and r = Σ l ÷ Σ h over the layers but at most 1, light[i] becomes linear × l + h × (square × √r + fourth × ⁴√r + floor).
   */
  adapt(
    light: Address,
    held: Address,
    count: number,
    layers: number,
    lightGain: number,
    heldGain: number,
    linear: number,
    square: number,
    fourth: number,
    floor: number,
  ): void;
}

export function addressOf(array: Float32Array | Uint32Array, cell = 0): Address {
  return array.byteOffset + 4 * cell;
}
