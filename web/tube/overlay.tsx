/** Markers over the glass, apart from the phosphor: the beam's place, and the paths that it takes in the dark. */
import { type OverlayProps, presenterOf } from "../displays/presenter.ts";
import { curve, HEIGHT, seenAt, transformOf, WIDTH } from "./glass-paths.ts";

const SMALLEST_RADIUS = 4;
/** A little over half of what the marker has to go round. */
const RADIUS_SHARE = 0.6;
/** A beam with less current than this, against white's, shows too little of a spot. */
const FAINTEST_CURRENT = 0.002;
const PIECES_A_LEG = 12;
/** From the ring to its label, and from the label's middle to the nearest edge. */
const LABEL_RISE = 9;
const LABEL_MARGIN = 60;

export function Overlay(props: OverlayProps) {
  const { readout, view, lens, showsPaths, showsBeam, follows } = props;
  const { beam } = readout;
  if (!beam) return null;

  const presenter = presenterOf(readout);
  const { move, height } = presenter.marker(readout);
  const [x, y] = seenAt(beam.u, beam.v, view, lens);
  const radius = Math.max(SMALLEST_RADIUS, RADIUS_SHARE * HEIGHT * height * lens.zoom);
  // The flat view has no spot to stand for the beam.
  const isUnseen = Math.max(...beam.currents) < FAINTEST_CURRENT || view.curvature === 0;
  const flight = showsBeam && (follows || showsPaths) ? presenter.flight(readout) : undefined;
  const legs = flight?.turns.slice(1).map(([u, v], i) => {
    const [fromU, fromV] = flight.turns[i];
    return curve(PIECES_A_LEG, view, (part) => [fromU + part * (u - fromU), fromV + part * (v - fromV)]);
  });
  return (
    <svg class="overlay" viewBox={`0 0 ${WIDTH} ${HEIGHT}`} aria-hidden="true">
      <g transform={transformOf(lens)}>
        <presenter.Paths {...props} />
        {legs && <path class="casing" d={legs.join("")} />}
        {legs && <path class={`flight ${move}`} d={legs.join("")} />}
      </g>
      {follows && presenter.Rulers && <presenter.Rulers {...props} />}
      {showsBeam && (showsPaths || isUnseen) && (
        <circle
          class={`beam ${move}`}
          cx={lens.zoom > 1 ? x : Math.min(WIDTH - 2, x)}
          cy={lens.zoom > 1 ? y : Math.min(HEIGHT - 2, y)}
          r={radius}
        />
      )}
      {flight && (
        <text
          class={`flight-name ${move}`}
          x={Math.min(WIDTH - LABEL_MARGIN, Math.max(LABEL_MARGIN, x))}
          y={Math.min(HEIGHT - LABEL_RISE, Math.max(3 * LABEL_RISE, y - radius - LABEL_RISE))}
        >
          {flight.name}
        </text>
      )}
    </svg>
  );
}
