import { useState } from "preact/hooks";
import { formatDuration } from "../../src/input/duration.ts";
import type { Signal } from "../../src/trace/signals.ts";
import { useInspection, useIsBlur, useLatest } from "../control/hooks.ts";
import { presenterOf } from "../displays/presenter.ts";
import { Segments, Slider } from "../panels/controls.tsx";
import type { Readout } from "../worker/protocol.ts";
import type { InstrumentProps } from "./names.ts";
import { usePlotHeight } from "./pane-size.ts";
import { counted, Figure } from "./parts.tsx";

const [LEFT, PLOT, TALLEST_LANE] = [100, 660, 88];
/** The buttons, the time axis, the cursors and the finding. */
const BESIDES_PX = 130;
/** A vector frame can last for seconds, which would take too long to run again. */
const LONGEST_SPAN_NS = 400e6;
const CURSOR_STEPS = 1000;

/** Each with the range that fills its lane. */
const LANES: readonly [signal: Signal, title: string, kind: string, least: number, most: number][] = [
  ["hsync", "H sync", "horizontal", 0, 1],
  ["vsync", "V sync", "vertical", 0, 1],
  ["blank", "Blanking", "plain", 0, 1],
  ["video", "Video", "light", 0, 1],
  ["deflect_x", "X deflection", "horizontal", -1.1, 1.1],
  ["deflect_y", "Y deflection", "vertical", -1.1, 1.1],
];

function spansOf(readout: Readout): Record<string, number> {
  const { frameNs } = readout.tempo;
  const short = presenterOf(readout).shortSpansNs(readout);
  return { ...short, "¼ frame": frameNs / 4, "1 frame": frameNs, "3 frames": 3 * frameNs };
}

export function Scope({ lab }: InstrumentProps) {
  const readout = useLatest(lab)?.readout;
  const isBlur = useIsBlur(lab);
  const [spanIndex, setSpanIndex] = useState(1);
  const [cursors, setCursors] = useState([0.25, 0.5]);
  const spans = Object.entries(readout ? spansOf(readout) : {});
  const { value: sweep } = useInspection(
    lab,
    "scope",
    readout && [Math.min(LONGEST_SPAN_NS, spans[spanIndex][1]), isBlur],
  );
  const lanes = LANES.filter(([signal]) => sweep?.traces[signal]);
  const spanNs = sweep?.spanNs ?? 0;
  const apartNs = Math.abs(cursors[1] - cursors[0]) * spanNs;
  const height = usePlotHeight(LEFT + PLOT, lanes.length * TALLEST_LANE, BESIDES_PX);
  const laneHeight = height / lanes.length;

  return (
    <>
      <Segments
        label="Time shown"
        value={`${spanIndex}`}
        options={spans.map(([name], i) => [`${i}`, name])}
        onChange={(i) => setSpanIndex(Number(i))}
      />
      <Figure
        label={`Waveforms of ${lanes.map(([, title]) => title).join(", ")}`}
        width={LEFT + PLOT + 2}
        height={height + 22}
      >
        <rect class="plot" x={LEFT} width={PLOT} height={height} />
        <path
          class="grid"
          d={Array.from({ length: 9 }, (_, i) => `M${LEFT + ((i + 1) * PLOT) / 10} 0v${height}`).join("")}
        />
        {lanes.map(([signal, title, kind, least, most], lane) => {
          const toY = (level: number) =>
            (lane + 0.85 - 0.7 * Math.max(0, Math.min(1, (level - least) / (most - least)))) * laneHeight;
          return (
            <g key={signal}>
              <text y={(lane + 0.55) * laneHeight}>{title}</text>
              <path
                class={`trace ${kind}`}
                data-signal={signal}
                d={outlineOf(sweep?.traces[signal] ?? [], toY)}
              />
            </g>
          );
        })}
        {cursors.map((part, i) => (
          <g key={"AB"[i]} class="cursor" transform={`translate(${LEFT + part * PLOT} 0)`}>
            <path d={`M0 0v${height}`} />
            <text x={4} y={12}>
              {"AB"[i]}
            </text>
          </g>
        ))}
        <text x={LEFT} y={height + 17}>
          {formatDuration(spanNs / 10, 3)} a division
        </text>
        <text x={LEFT + PLOT} y={height + 17} text-anchor="end">
          {isBlur ? "triggered each frame" : "now"}
        </text>
      </Figure>
      <div class="columns">
        {cursors.map((part, i) => (
          <Slider
            key={"AB"[i]}
            label={`Cursor ${"AB"[i]}`}
            {...{ min: 0, max: CURSOR_STEPS, step: 1, value: part * CURSOR_STEPS }}
            text={formatDuration(part * spanNs)}
            onChange={(value) => setCursors(cursors.with(i, value / CURSOR_STEPS))}
          />
        ))}
      </div>
      <p class="finding">
        From A to B: {formatDuration(apartNs)}
        {apartNs > 0 && `, the period of ${counted(Number((1e9 / apartNs).toPrecision(4)))} Hz`}
      </p>
    </>
  );
}

/** Along the tops and back along the bottoms, so that what changes too fast to draw shows as a band. */
function outlineOf(extremes: ArrayLike<number>, toY: (level: number) => number): string {
  const columns = extremes.length / 2;
  const edge = (side: number) =>
    Array.from(
      { length: columns },
      (_, i) => `${LEFT + (i * PLOT) / columns} ${toY(extremes[2 * i + side]).toFixed(1)}`,
    );
  return `M${[...edge(1), ...edge(0).reverse()].join("L")}z`;
}
