/** The coordinates in which markers are drawn over the glass. */
import { FACE_ASPECT, type Lens, toFace, type View } from "../../devices/camera/optics.ts";

export const HEIGHT = 300;
export const WIDTH = HEIGHT * FACE_ASPECT;

/** An SVG path over the whole face, through places in the picture. It is in several pieces, since the glass bends it. */
export function curve(pieces: number, view: View, placeAt: (part: number) => [u: number, v: number]): string {
  const points = Array.from({ length: pieces + 1 }, (_, i) => toFace(...placeAt(i / pieces), view));
  return `M${points.map(([x, y]) => `${(x * WIDTH).toFixed(2)} ${(y * HEIGHT).toFixed(2)}`).join("L")}`;
}

/** The SVG transform that shows such paths through a lens. */
export function transformOf({ x, y, zoom }: Lens): string {
  return `translate(${WIDTH / 2} ${HEIGHT / 2}) scale(${zoom}) translate(${-x * WIDTH} ${-y * HEIGHT})`;
}

/** Where a place in the picture is seen through a lens, for markers that keep their size. */
export function seenAt(u: number, v: number, view: View, lens: Lens): [x: number, y: number] {
  const [x, y] = toFace(u, v, view);
  return [(0.5 + (x - lens.x) * lens.zoom) * WIDTH, (0.5 + (y - lens.y) * lens.zoom) * HEIGHT];
}
