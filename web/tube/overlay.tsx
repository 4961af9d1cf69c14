/** Markers over the glass, apart from the phosphor: the beam's place, and the paths that it takes in the dark. */
import { toFace } from "../../devices/camera/optics.ts";
import { type PathsProps, presenterOf } from "../displays/presenter.ts";
import { HEIGHT, WIDTH } from "./glass-paths.ts";

const SMALLEST_RADIUS = 4;
/** A little over half of what the marker has to go round. */
const RADIUS_SHARE = 0.6;
/** A beam with less current than this, against white's, shows no spot. */
const FAINTEST_CURRENT = 0.01;

export function Overlay(props: PathsProps) {
  const { readout, view, showsPaths, showsBeam } = props;
  const { beam } = readout;
  if (!beam) return null;

  const presenter = presenterOf(readout);
  const { move, height } = presenter.marker(readout);
  const [x, y] = toFace(beam.u, beam.v, view);
  const isDark = Math.max(...beam.currents) < FAINTEST_CURRENT;
  return (
    <svg class="overlay" viewBox={`0 0 ${WIDTH} ${HEIGHT}`} aria-hidden="true">
      <presenter.Paths {...props} />
      {showsBeam && (showsPaths || isDark) && (
        <circle
          class={`beam ${move}`}
          cx={Math.min(WIDTH - 2, x * WIDTH)}
          cy={Math.min(HEIGHT - 2, y * HEIGHT)}
          r={Math.max(SMALLEST_RADIUS, RADIUS_SHARE * HEIGHT * height)}
        />
      )}
    </svg>
  );
}
