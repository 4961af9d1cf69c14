/** The coordinates in which markers are drawn over the glass. */
import { FACE_ASPECT, toFace, type View } from "../../devices/camera/optics.ts";

export const HEIGHT = 300;
export const WIDTH = HEIGHT * FACE_ASPECT;

/** An SVG path through places in the picture. It is in several pieces, since the glass bends it. */
export function curve(pieces: number, view: View, placeAt: (part: number) => [u: number, v: number]): string {
  const points = Array.from({ length: pieces + 1 }, (_, i) => toFace(...placeAt(i / pieces), view));
  return `M${points.map(([x, y]) => `${(x * WIDTH).toFixed(1)} ${(y * HEIGHT).toFixed(1)}`).join("L")}`;
}
