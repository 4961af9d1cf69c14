import { useState } from "preact/hooks";
import { formatDuration } from "../../src/input/duration.ts";
import { useInspection, useLatest, useStore } from "../control/hooks.ts";
import { Segments } from "../panels/controls.tsx";
import type { InstrumentProps } from "./names.ts";
import { usePlotHeight } from "./pane-size.ts";
import { cssColour, Figure, Hint, PickFields } from "./parts.tsx";

const [LEFT, TOP, WIDTH, FULL_HEIGHT] = [52, 12, 680, 360];
/** The controls, the time axis and the finding. */
const BESIDES_PX = 104;

/** Until the glass is clicked, it looks at the test card's colour bars, once they have been drawn. */
const FIRST_SPOT_DOWN = 0.36;
const FRAMES_TO_DRAW = 4;

export function LightProbe({ lab }: InstrumentProps) {
  const readout = useLatest(lab)?.readout;
  const { picked } = useStore(lab.view);
  const [shown, setShown] = useState("decay");
  const height = usePlotHeight(LEFT + WIDTH, FULL_HEIGHT, BESIDES_PX);
  const middle = readout && {
    x: readout.size.width >> 1,
    y: Math.round(readout.size.height * FIRST_SPOT_DOWN),
  };
  const spot = readout && readout.frame > FRAMES_TO_DRAW ? (picked ?? middle) : picked;
  const { value: curve } = useInspection(lab, "probeLight", spot && [spot, shown === "frames"], false);
  const [toX, toY] = [
    (timeNs: number) => LEFT + (timeNs * WIDTH) / (curve?.spanNs ?? 1),
    (level: number) => TOP + (1 - level) * height,
  ];
  const tenths =
    curve?.layers.flatMap(({ tenPercentNs }) => (tenPercentNs ? [formatDuration(tenPercentNs, 2)] : [])) ??
    [];

  return (
    <>
      <div class="row spread">
        <PickFields lab={lab} prompt="Click the glass, or give a pixel" />
        <Segments
          label="Time shown"
          value={shown}
          options={[
            ["decay", "The decay"],
            ["frames", "Two frames"],
          ]}
          onChange={setShown}
        />
      </div>
      <Figure label="Brightness against time" width={LEFT + WIDTH + 24} height={TOP + height + 26}>
        <rect class="plot" x={LEFT} y={TOP} width={WIDTH} height={height} />
        <path class="threshold" d={`M${LEFT} ${toY(0.1)}h${WIDTH}`} />
        {[0.1, 0.5, 1].map((level) => (
          <text key={level} x={LEFT - 6} y={toY(level) + 4} text-anchor="end">
            {100 * level} %
          </text>
        ))}
        {curve &&
          [0, 0.25, 0.5, 0.75, 1].map((part) => (
            <text key={part} x={LEFT + part * WIDTH} y={TOP + height + 18} text-anchor="middle">
              {part && formatDuration(part * curve.spanNs, 3)}
            </text>
          ))}
        {curve?.layers.map(({ colour, levels, tenPercentNs }) => (
          <g key={`${colour}`} stroke={cssColour(colour)}>
            <path
              class="curve"
              d={`M${levels.map((level, i) => `${toX(curve.timesNs[i]).toFixed(1)} ${toY(level).toFixed(1)}`).join("L")}`}
            />
            {tenPercentNs && <circle class="tenth" cx={toX(tenPercentNs)} cy={toY(0.1)} r={5} />}
          </g>
        ))}
      </Figure>
      {curve && (
        <p class="finding">
          At ({curve.spot.x}, {curve.spot.y}){" "}
          {curve.layers.length === 0
            ? "the glass is dark. Try a lit place."
            : tenths.length > 0
              ? `the light falls to 10 % in ${tenths.join(", ")}.`
              : "the light does not fade to 10 %."}
        </p>
      )}
      <Hint>
        Time starts as the beam passes. Each layer of phosphor has its own curve, against its own brightest.
      </Hint>
    </>
  );
}
