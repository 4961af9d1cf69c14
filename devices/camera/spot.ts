/**
 * The spot: the light given off while the beam is on the phosphor. A decay law begins when the beam has gone, so
 * the camera adds this from the beam's place and current. tube.frag does the same.
 */
import type { Exposure } from "../screen.ts";
import { FACE_ASPECT, OPTICS, type View } from "./optics.ts";
import type { Response } from "./response.ts";
import type { Sampler } from "./samplers.ts";

export interface BeamSpot {
  /** In the picture, from 0 to 1 each way. */
  readonly u: number;
  readonly v: number;
  /** How brightly each of three layers shows it. */
  readonly levels: readonly number[];
}

/** In heights of the face. */
export interface SpotSize {
  readonly core: number;
  readonly halo: number;
}

/** The spot is seen whole in an exposure of up to this part of a sweep, and not at all in one of over so many sweeps. */
const SHARP_SWEEPS = 0.25;
const BLURRED_SWEEPS = 12;
/** The wide response shows the strongest gun's current by this power, and the others in proportion. */
const WIDE_POWER = 0.25;

/** The spot stands out by the part of the exposure that it spends in one place, so a long exposure has none. */
export function spotOf({ beam, durationNs, face }: Exposure, response: Response): BeamSpot | undefined {
  if (!beam) return undefined;
  const sweeps = durationNs / beam.sweepNs;
  const strongest = Math.max(...beam.currents);
  if (sweeps > BLURRED_SWEEPS || strongest <= 0) return undefined;
  const level = strongest * Math.min(1, SHARP_SWEEPS / sweeps);
  // It has to outshine strokes, which may be overexposed by all the headroom.
  const gain = (face.headroom * (response === "wide" ? level ** WIDE_POWER : level)) / strongest;
  return { u: beam.u, v: beam.v, levels: [0, 1, 2].map((layer) => gain * (beam.currents[layer] ?? 0)) };
}

/** A lens blurs the spot to some size however far off it is, and its glare grows less than the picture does. */
export function spotSize(rows: number, view: View, zoom: number): SpotSize {
  const core = Math.max((OPTICS.spotRows * view.height) / rows, OPTICS.leastSpot / zoom ** 0.6);
  return { core, halo: core + OPTICS.haloRadius / zoom ** 0.6 };
}

/** The spot's own light at a squared distance from its middle, against white. */
export function coreAt(awaySquared: number, { core }: SpotSize): number {
  const spread = awaySquared / (core * core);
  return spread > 30 ? 0 : OPTICS.spotLevel * Math.exp(-0.5 * spread);
}

/** The glare round it, which ends at `haloReach` radii. */
export function haloAt(awaySquared: number, { halo }: SpotSize): number {
  const spread = awaySquared / (halo * halo);
  const window = 1 - spread / OPTICS.haloReach ** 2;
  return window <= 0 ? 0 : (OPTICS.haloLevel * window * window) / ((1 + spread) * Math.sqrt(1 + spread));
}

/** Adds `gain` times one of those two shapes to a row of levels. */
export function spotAdder(
  spot: BeamSpot | undefined,
  view: View,
  size: SpotSize,
  shapeAt: typeof coreAt,
  gain: number,
): Sampler {
  return ({ u, v }, levels) => {
    if (!spot) return;
    for (let x = 0; x < u.length; x++) {
      const across = (u[x] - spot.u) * view.width * FACE_ASPECT;
      const down = (v[x] - spot.v) * view.height;
      const level = gain * shapeAt(across * across + down * down, size);
      if (level > 0)
        for (let layer = 0; layer < 3; layer++) levels[3 * x + layer] += level * spot.levels[layer];
    }
  };
}
