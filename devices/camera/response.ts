/**
 * The camera's wide response, which spans several decades of light.
 *
 * In a short exposure the cells just struck give hundreds of times the light of those a few lines back, and a
 * linear camera shows only the first. An eye adapts, place by place, to the picture that it has been seeing, and
 * keeps that picture's colours for longer than its changes of brightness. So does this. A cell is shown in the
 * colour of its afterimage, as brightly as a root of the part of that light which the phosphor still gives.
 */

import { addressOf } from "../kernels/kernels.ts";
import { Workspace } from "../kernels/workspace.ts";
import type { Exposure } from "../screen.ts";
import { clamp } from "./optics.ts";

export const RESPONSES = ["linear", "wide"] as const;
export type Response = (typeof RESPONSES)[number];

/** What a white cell is shown as, in three parts. They are chosen by eye. */
const WIDE = {
  /** Times its light, so that the freshest is overexposed and has the phosphor's own tint. */
  linear: 0.8,
  /** Times a root of its light. The fourth root brings five decades within little more than one. */
  root: 1.2,
  /** Times its afterimage, even when it gives no light at all. */
  floor: 0.26,
};

/** How many times brighter than white a cell can be shown. */
const HEADROOM = 2;
/** Where white is at its brightest this many times its mean, the response is fully wide. */
const FULLY_WIDE_PEAK = 10;
/** The root goes from the square root to the fourth between these peaks, since a briefer flash falls further. */
const ROOT_PEAKS = [40, 400];
/** A phosphor that fades too little for that is underexposed by up to this, so that the spot stands out. */
const SLOW_PHOSPHOR_STOP = 0.45;
/** The eye is slow, so it sees no difference between this part of a refresh and any shorter exposure. */
const BRIEF_PART = 0.1;

let workspace: Workspace | undefined;

/** From 0 for an exposure that holds a whole picture, which both responses show alike, to 1 for an instant. */
export function briefnessOf({ durationNs, refresh }: Exposure): number {
  if (!refresh || durationNs === 0) return 0;
  return clamp(Math.log(durationNs / refresh.periodNs / 0.99) / Math.log(BRIEF_PART));
}

/** The exposure as the wide response shows it. Its arrays are good until the next call. */
export function widen(exposure: Exposure): Exposure {
  const { durationNs, refresh, fullWhite, face, columns, rows } = exposure;
  const briefness = briefnessOf(exposure);
  if (!refresh || briefness === 0) return exposure;

  const peak = (refresh.peakLight * refresh.periodNs) / durationNs;
  const width = briefness * clamp(Math.log(peak) / Math.log(FULLY_WIDE_PEAK)) ** 2;
  const fourthShare = clamp(Math.log(peak / ROOT_PEAKS[0]) / Math.log(ROOT_PEAKS[1] / ROOT_PEAKS[0]));
  const linear = (1 - width) * SLOW_PHOSPHOR_STOP ** briefness + width * WIDE.linear;

  // The kernel wants the layers of each kind end to end.
  const cells = columns * rows;
  const count = exposure.layers.length;
  if (workspace?.capacityBytes !== 8 * count * cells) workspace = new Workspace(8 * count * cells);
  workspace.reclaim();
  const [light, held] = [workspace.floats(count * cells), workspace.floats(count * cells)];
  const afterimage = refresh.afterimage();
  const layers = exposure.layers.map((layer, i) => {
    light.set(layer.light, i * cells);
    held.set(afterimage.layers[i], i * cells);
    return { colour: layer.colour, light: light.subarray(i * cells, (i + 1) * cells) };
  });
  workspace.kernels.adapt(
    addressOf(light),
    addressOf(held),
    cells,
    count,
    1 / fullWhite,
    1 / afterimage.white,
    linear,
    width * WIDE.root * (1 - fourthShare),
    width * WIDE.root * fourthShare,
    width * WIDE.floor,
  );
  return {
    ...exposure,
    layers,
    fullWhite: 1,
    face: { ...face, headroom: Math.max(face.headroom, HEADROOM) },
  };
}
