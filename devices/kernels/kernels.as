// The light's inner loops, in AssemblyScript, four cells at a time. kernels.ts says what each one does.
// A loop may read up to 16 cells beyond either end of an array, but never changes them.

/** Bytes in a cell, and in the four cells of a vector. */
const CELL: usize = 4;
const FOUR: usize = 16;

/** Added to what decays, because a number in the subnormal range is very slow to work on. */
const FLOOR: f32 = 1e-20;

@inline function all(value: f32): v128 {
  return f32x4.splat(value);
}

@inline function plusProduct(sum: v128, a: v128, b: v128): v128 {
  return f32x4.add(sum, f32x4.mul(a, b));
}

/** Stores those of the four cells at `at` that lie within the array's `size` bytes. */
@inline function put(array: usize, at: usize, size: usize, cells: v128): void {
  if (at + FOUR <= size) {
    v128.store(array + at, cells);
  } else {
    const isWithin = i32x4.lt_s(i32x4(0, 4, 8, 12), i32x4.splat(i32(size - at)));
    v128.store(array + at, v128.bitselect(cells, v128.load(array + at), isWithin));
  }
}

@inline function entry(table: usize, code: usize): usize {
  return table + CELL * load<u8>(code);
}

export function addLookedUp(sums: usize, table: usize, codes: usize, stride: usize, count: usize): void {
  const size = CELL * count;
  for (let at: usize = 0; at < size; at += FOUR, codes += 4 * stride) {
    let found = v128.load32_zero(entry(table, codes));
    found = v128.load32_lane(entry(table, codes + stride), found, 1);
    found = v128.load32_lane(entry(table, codes + 2 * stride), found, 2);
    found = v128.load32_lane(entry(table, codes + 3 * stride), found, 3);
    put(sums, at, size, f32x4.add(v128.load(sums + at), found));
  }
}

export function hasAny(values: usize, count: usize): bool {
  for (let at: usize = 0; at < CELL * count; at += CELL) if (load<u32>(values + at)) return true;
  return false;
}

export function leak(store: usize, light: usize, count: usize, lost: f32, kept: f32): void {
  const size = CELL * count;
  const allLost = all(lost), allKept = all(kept), floor = all(FLOOR);
  for (let at: usize = 0; at < size; at += FOUR) {
    const held = v128.load(store + at);
    put(light, at, size, plusProduct(v128.load(light + at), held, allLost));
    put(store, at, size, plusProduct(floor, held, allKept));
  }
}

export function absorb(store: usize, light: usize, energy: usize, count: i32, share: f64, left: f64, step: f64): void {
  // `left` is that of the latest of four strikes. What the others lack of it is worked out in double
  // precision, since in a brief exposure of a slow phosphor that small difference is all the light.
  const step2 = step * step, step3 = step2 * step, step4 = step2 * step2;
  const kept = f32x4(f32(step3), f32(step2), f32(step), 1);
  const lost = f32x4(f32(1 - step3), f32(1 - step2), f32(1 - step), 0);
  const floor = all(FLOOR);
  for (let first = count - 4; first > -4; first -= 4, left *= step4) {
    const at = CELL * first;
    let struck = v128.load(energy + at);
    if (first < 0) struck = v128.and(struck, i32x4.ge_s(i32x4(0, 1, 2, 3), i32x4.splat(-first)));
    const latest = all(f32(left + FLOOR));
    const spent = plusProduct(all(f32(share - left)), all(f32(left)), lost);
    v128.store(store + at, plusProduct(v128.load(store + at), struck, f32x4.mul(latest, kept)));
    v128.store(light + at, plusProduct(v128.load(light + at), struck, spent));
  }
}

export function turnValves(
  valves: usize, held: usize, light: usize, count: usize, heldNs: f32, lagNs: f32, turned: f32
): void {
  const size = CELL * count;
  const allHeldNs = all(heldNs), allLagNs = all(lagNs), allTurned = all(turned);
  for (let at: usize = 0; at < size; at += FOUR) {
    const goal = v128.load(held + at), valve = v128.load(valves + at);
    put(light, at, size, plusProduct(plusProduct(v128.load(light + at), goal, allHeldNs), valve, allLagNs));
    put(valves, at, size, plusProduct(valve, f32x4.sub(goal, valve), allTurned));
  }
}

export function addExcess(sums: usize, values: usize, count: usize, threshold: f32, gain: f32, base: f32): void {
  const size = CELL * count;
  const allThreshold = all(threshold), allGain = all(gain), allBase = all(base);
  for (let at: usize = 0; at < size; at += FOUR) {
    const excess = f32x4.pmax(f32x4.sub(v128.load(values + at), allThreshold), all(0));
    put(sums, at, size, f32x4.add(v128.load(sums + at), plusProduct(allBase, excess, allGain)));
  }
}

export function convolve(result: usize, source: usize, count: usize, weights: usize, taps: i32, stride: i32): void {
  const size = CELL * count;
  // Four sums at once, so that no addition waits for the one before.
  for (let at: usize = 0; at < size; at += 4 * FOUR) {
    let a = all(0), b = a, c = a, d = a;
    for (let tap = 0, from = source + at; tap < taps; tap++, from += CELL * stride) {
      const weight = v128.load32_splat(weights + CELL * tap);
      a = plusProduct(a, weight, v128.load(from));
      b = plusProduct(b, weight, v128.load(from, FOUR));
      c = plusProduct(c, weight, v128.load(from, 2 * FOUR));
      d = plusProduct(d, weight, v128.load(from, 3 * FOUR));
    }
    put(result, at, size, a);
    put(result, at + FOUR, size, b);
    put(result, at + 2 * FOUR, size, c);
    put(result, at + 3 * FOUR, size, d);
  }
}

/** Adding this rounds a small number to an integer, which is then the lowest byte of the sum. */
const TWO_TO_23: f32 = 8388608;

export function encode(pixels: usize, channel: i32, light: usize, sums: usize, count: usize, gain: f32): void {
  const size = CELL * count;
  const allGain = all(gain), one = all(1), top = all(255), rounder = all(TWO_TO_23), byte = i32x4.splat(255);
  for (let at: usize = 0; at < size; at += FOUR) {
    const level = f32x4.mul(v128.load(light + at), allGain);
    const clipped = f32x4.pmin(f32x4.pmax(all(0), level), one);
    const code = v128.and(plusProduct(rounder, f32x4.sqrt(clipped), top), byte);
    put(pixels, at, size, v128.or(v128.load(pixels + at), i32x4.shl(code, 8 * channel)));
    put(sums, at, size, f32x4.add(v128.load(sums + at), level));
  }
}

export function copyScaled(result: usize, source: usize, count: usize, gain: f32): void {
  const size = CELL * count;
  const allGain = all(gain);
  for (let at: usize = 0; at < size; at += FOUR) put(result, at, size, f32x4.mul(v128.load(source + at), allGain));
}

/** Far below anything that can be shown. Faded cells are raised to it, to keep their products out of the subnormal range. */
const FAINTEST: f32 = 1e-12;

@inline function scaled(cells: usize, gain: v128): v128 {
  return f32x4.pmax(f32x4.mul(v128.load(cells), gain), all(FAINTEST));
}

export function adapt(
  light: usize, held: usize, count: usize, layers: usize, lightGain: f32, heldGain: f32,
  linear: f32, square: f32, fourth: f32, floor: f32
): void {
  const size = CELL * count, end = size * layers;
  const allLightGain = all(lightGain), allHeldGain = all(heldGain), one = all(1);
  const allLinear = all(linear), allSquare = all(square), allFourth = all(fourth), allFloor = all(floor);
  for (let at: usize = 0; at < size; at += FOUR) {
    let lightSum = all(0), heldSum = all(0);
    for (let layer: usize = 0; layer < end; layer += size) {
      lightSum = f32x4.add(lightSum, scaled(light + layer + at, allLightGain));
      heldSum = f32x4.add(heldSum, scaled(held + layer + at, allHeldGain));
    }
    const root = f32x4.sqrt(f32x4.pmin(f32x4.div(lightSum, heldSum), one));
    const gain = plusProduct(plusProduct(allFloor, allSquare, root), allFourth, f32x4.sqrt(root));
    for (let layer: usize = 0; layer < end; layer += size) {
      const direct = f32x4.mul(scaled(light + layer + at, allLightGain), allLinear);
      put(light + layer, at, size, plusProduct(direct, scaled(held + layer + at, allHeldGain), gain));
    }
  }
}
