/** A wire that was only guessed to mark the picture is checked against the picture, and passed over if it does not. */
import type { Analysis, AxisAnalysis } from "../signal/analyser.ts";
import {
  DEEPEST_PIPELINE,
  figuresOfTiming,
  PIPELINE_DOTS,
  type PlacedAxis,
  placePicture,
} from "../signal/figures.ts";
import type { Mode } from "../video/timing.ts";
import type { Blanking } from "./pinout.ts";

/** Less of the standard's picture than this is a window in it, and no slip in a comparison. */
const LEAST_PART = 0.9;

/** Why the wire does not show the picture's edges, if it does not. */
export function doubtAbout({ origin }: Blanking, analysis: Analysis, standard: Mode): string | undefined {
  const wanted = figuresOfTiming(standard.timing);
  const { horizontal, vertical } = placePicture(analysis, wanted);
  if (origin === "given" || horizontal.edgesFrom !== "blanking") return undefined;

  const isWindow = ({ edgesFrom, figures }: PlacedAxis, active: number) =>
    edgesFrom === "blanking" && figures.active < LEAST_PART * active;
  if (isWindow(horizontal, wanted.horizontal.active) || isWindow(vertical, wanted.vertical.active))
    return "marks only a part of the picture";

  const { lit, figures, strayLightNs } = horizontal;
  const isLate = strayLightNs !== undefined && lit !== undefined && lit.size <= figures.active;
  const lead = figures.frontPorch - wanted.horizontal.frontPorch;
  const isEarly = origin === "inside" && lead > PIPELINE_DOTS && lead <= DEEPEST_PIPELINE;
  const isSound = figures.total === wanted.horizontal.total && figures.active === wanted.horizontal.active;
  return isLate || (isEarly && isSound) ? "is out of step with the pins" : undefined;
}

/** Colour that is only a dot or two out of step with a DAC's blanking is left whole. */
export function needsGating({ isAtDac }: Blanking, analysis: Analysis, standard: Mode): boolean {
  const { horizontal, vertical } = placePicture(analysis, figuresOfTiming(standard.timing));
  return (
    isAtDac &&
    [horizontal, vertical].some((axis) => axis.edgesFrom === "blanking" && axis.strayLightNs !== undefined)
  );
}

export function withoutBlanking(analysis: Analysis): Analysis {
  const without = (axis: AxisAnalysis) => ({ ...axis, actives: [], frontPorches: [] });
  return { ...analysis, horizontal: without(analysis.horizontal), vertical: without(analysis.vertical) };
}
