import { useMemo } from "preact/hooks";
import type { View } from "../../../devices/camera/optics.ts";
import { VECTOR_GRID } from "../../../devices/signals.ts";
import { deflectionGain } from "../../../devices/tube/gun.ts";
import type { VectorReadout } from "../../../src/displays/vector/vector-inspector.ts";
import { curve } from "../../tube/glass-paths.ts";
import type { OverlayProps } from "../presenter.ts";

/** Over a shorter length of the grid, the glass bends a line too little to see. */
const UNITS_A_PIECE = 500;

export function Paths({ readout, view, strokes, showsPaths, showsGhost }: OverlayProps<VectorReadout>) {
  const { tube } = readout.profile;
  const gain = tube ? deflectionGain(tube) : 1;
  // A storage tube holds its picture, so it needs no faint copy.
  const showsCopy = showsGhost && !tube?.storage;
  const isWanted = showsPaths || showsCopy;
  const paths = useMemo(
    () => (strokes && isWanted ? strokePaths(strokes, gain, view) : undefined),
    [JSON.stringify(view), gain, strokes, isWanted],
  );
  if (!paths) return null;
  return (
    <>
      {showsCopy && <path class="ghost" d={paths.lit} />}
      {showsPaths && <path class="retrace horizontal" d={paths.dark} />}
    </>
  );
}

function strokePaths(strokes: Int16Array, gain: number, view: View) {
  const line = (from: number, to: number) => {
    const [x, y] = strokes.subarray(from);
    const [dx, dy] = [strokes[to] - x, strokes[to + 1] - y];
    return curve(1 + Math.floor(Math.hypot(dx, dy) / UNITS_A_PIECE), view, (part) => [
      0.5 + gain * ((x + part * dx) / VECTOR_GRID.width - 0.5),
      0.5 - gain * ((y + part * dy) / VECTOR_GRID.height - 0.5),
    ]);
  };
  const paths = { lit: "", dark: "" };
  for (let at = 0; at < strokes.length; at += 4) {
    paths.lit += line(at, at + 2);
    const before = (at || strokes.length) - 2;
    if (strokes[before] !== strokes[at] || strokes[before + 1] !== strokes[at + 1])
      paths.dark += line(before, at);
  }
  return paths;
}
