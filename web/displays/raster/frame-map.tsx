import { fieldCount, linesPerFrame } from "../../../src/video/timing.ts";
import { useInspection, useIsBlur, useLatest } from "../../control/hooks.ts";
import type { InstrumentProps } from "../../instruments/names.ts";
import { usePlotHeight } from "../../instruments/pane-size.ts";
import { counted, Figure, Hint } from "../../instruments/parts.tsx";

const [LEFT, TOP, WIDTH, FULL_HEIGHT] = [44, 22, 700, 480];
/** The axis, the legend and the finding. */
const BESIDES_PX = 96;

const AREAS = {
  active: "picture",
  porch: "porch",
  sync: "sync",
};
const MARKS = {
  pixel: "pixel written",
  write: "register written",
  interrupt: "interrupt taken",
  tear: "tear",
};

export function FrameMap({ lab }: InstrumentProps) {
  const raster = useLatest(lab)?.readout.display;
  const isBlur = useIsBlur(lab);
  const { value: map } = useInspection(lab, "frameMap", []);
  const height = usePlotHeight(LEFT + WIDTH, FULL_HEIGHT, BESIDES_PX);
  if (raster?.kind !== "raster") return null;

  const { timing, format, isDump } = raster;
  const { hActive, hSyncStart, hSyncEnd, hTotal, vActive, vSyncStart, vSyncEnd, vTotal } = timing;
  const [toX, toY] = [
    (dot: number) => LEFT + (dot * WIDTH) / hTotal,
    (row: number) => TOP + (row * height) / vTotal,
  ];
  // A faulty dump's sync may lie partly off the map.
  const area = (left: number, top: number, right: number, bottom: number) => {
    const [x, y] = [toX(Math.max(0, left)), toY(Math.max(0, top))];
    const [endX, endY] = [toX(Math.min(hTotal, right)), toY(Math.min(vTotal, bottom))];
    return { x, y, width: Math.max(0, endX - x), height: Math.max(0, endY - y) };
  };
  const placeAt = (timeNs: number) => {
    const dots = (timeNs - (map?.startNs ?? 0)) / format.dotNs;
    const line = (Math.floor(dots / hTotal) * fieldCount(timing)) % linesPerFrame(timing);
    return `M${toX(dots % hTotal).toFixed(1)} ${toY((line + 0.5) / timing.scanRepeat).toFixed(1)}h0`;
  };
  const timesOf = (kind: string) =>
    map?.events.filter((event) => event.kind === kind).map(({ timeNs }) => timeNs) ?? [];
  const marks = { pixel: map?.pixelTimesNs ?? [], write: timesOf("write"), interrupt: timesOf("interrupt") };

  return (
    <>
      <Figure
        label={`The whole raster, ${hTotal} dots by ${vTotal} lines`}
        width={LEFT + WIDTH + 14}
        height={TOP + height + 6}
      >
        <rect class="map porch" {...area(0, 0, hTotal, vTotal)} />
        <rect class="map active" {...area(0, 0, hActive, vActive)} />
        <rect class="map sync" {...area(hSyncStart, 0, hSyncEnd, vTotal)} />
        <rect class="map sync" {...area(0, vSyncStart, hTotal, vSyncEnd)} />
        {Object.entries(marks).map(([kind, times]) => (
          <path key={kind} class={`mark ${kind}`} d={times.map(placeAt).join("")} />
        ))}
        <path
          class="mark tear"
          d={map?.tearLines.map((line) => `M${LEFT} ${toY(line)}H${toX(hActive)}`).join("")}
        />
        {!isBlur && <circle class="here" cx={toX(raster.x + 0.5)} cy={toY(raster.y + 0.5)} r={6} />}
        {[0, hActive, hTotal].map((dot) => (
          <text key={dot} x={toX(dot)} y={14} text-anchor="middle">
            {dot}
          </text>
        ))}
        {[0, vActive, vTotal].map((row) => (
          <text key={row} x={LEFT - 6} y={toY(row) + 4} text-anchor="end">
            {row}
          </text>
        ))}
      </Figure>
      <ul class="legend">
        {Object.entries(isDump ? AREAS : { ...AREAS, ...MARKS }).map(([kind, text]) => (
          <li key={kind} class={kind}>
            {text}
          </li>
        ))}
      </ul>
      <p class="finding">
        {isDump
          ? `As measured from the dump: ${hActive} × ${vActive} in ${hTotal} dots by ${vTotal} lines.`
          : map
            ? `Frame ${map.frame}: ${counted(map.writes)} pixels and ${marks.write.length} registers written, ${marks.interrupt.length} interrupts.`
            : "The first frame is not over yet."}
      </p>
      <Hint>
        {!isDump && "Each mark is where the beam was at the time. "}Front porch, sync and back porch:{" "}
        {hSyncStart - hActive}, {hSyncEnd - hSyncStart} and {hTotal - hSyncEnd} dots; {vSyncStart - vActive},{" "}
        {vSyncEnd - vSyncStart} and {vTotal - vSyncEnd} lines.
      </Hint>
    </>
  );
}
