import { layerColours } from "../../devices/phosphor/colour.ts";
import { PHOSPHORS } from "../../devices/phosphor/phosphors.ts";
import type { TubeProfile } from "../../devices/profiles/schema.ts";
import { beamStrength, deflectionGain } from "../../devices/tube/gun.ts";
import { useIsBlur, useLatest, useRun } from "../control/hooks.ts";
import { presenterOf } from "../displays/presenter.ts";
import type { Readout } from "../worker/protocol.ts";
import type { Knobs as KnobValues } from "../worker/settings.ts";
import { Knobs } from "./knobs.tsx";
import type { InstrumentProps } from "./names.ts";
import { cssColour, Figure, Hint } from "./parts.tsx";

/** Along the tube's axis, and the half height of the picture on its face. */
const AT = { cathode: 62, grid: 100, focus: 160, anode: 232, deflection: 330, mask: 640, screen: 668 };
const AXIS = 160;
const REACH = 104;

export function Cutaway({ lab }: InstrumentProps) {
  const readout = useLatest(lab)?.readout;
  const { knobs = {} } = useRun(lab).context.settings;
  const isBlur = useIsBlur(lab);
  if (!readout?.profile.tube) return <Hint>A flat panel has no gun. Choose a machine with a tube.</Hint>;
  const tube = turned(readout.profile.tube, knobs);
  const labels: [x: number, text: string, row: number][] = [
    [AT.cathode, "Cathode", 0],
    [AT.grid, "Control grid", 1],
    [AT.focus, "Focus", 0],
    [AT.anode, "Accelerator", 1],
    [AT.deflection, tube.gun.deflection === "magnetic" ? "Coils" : "Plates", 0],
  ];
  const barrier = tube.mask ? "Shadow mask" : tube.storage ? "Storage mesh" : undefined;
  const pair = (x: number, width: number, gap: number, height: number) =>
    `M${x - width / 2} ${AXIS - gap}h${width}v${-height}h${-width}zM${x - width / 2} ${AXIS + gap}h${width}v${height}h${-width}z`;

  return (
    <>
      <Figure label="The tube from the side, with its gun, deflection and beam" width={740} height={320}>
        <path
          class="envelope"
          d={`M30 ${AXIS - 36}H370C470 ${AXIS - 44} 560 ${AXIS - 130} 664 ${AXIS - 138}q22 138 0 276C560 ${AXIS + 130} 470 ${AXIS + 44} 370 ${AXIS + 36}H30z`}
        />
        <path class="heater" d={`M34 ${AXIS - 6}l20 3l-14 3l14 3l-20 3`} />
        <path
          class="metal"
          d={`M${AT.cathode - 4} ${AXIS - 12}h8v24h-8z${pair(AT.grid, 6, 7, 18)}${pair(AT.focus, 44, 16, 6)}${pair(AT.anode, 56, 16, 6)}`}
        />
        <path
          class="metal steering"
          d={
            tube.gun.deflection === "magnetic"
              ? pair(AT.deflection, 60, 39, 14)
              : pair(AT.deflection, 60, 22, 4)
          }
        />
        {barrier && <path class="barrier" d={`M${AT.mask} ${AXIS - 126}q16 126 0 252`} />}
        {tube.storage && (
          <path
            class="flood"
            d={`M400 ${AXIS - 30}L${AT.mask} ${AXIS - 120}V${AXIS + 120}L400 ${AXIS + 30}z`}
          />
        )}
        <Beams readout={readout} tube={tube} isBlur={isBlur} />
        {labels.map(([x, text, row]) => (
          <text key={text} x={x} y={row ? AXIS + 76 : AXIS - 64} text-anchor="middle">
            {text}
          </text>
        ))}
        {barrier && (
          <text x={AT.mask - 16} y={AXIS + 154} text-anchor="end">
            {barrier}
            {tube.storage && ", lit by the flood gun"}
          </text>
        )}
        <text x={738} y={14} text-anchor="end">
          Phosphor {readout.phosphor}
        </text>
      </Figure>
      <Knobs lab={lab} tube={tube} />
    </>
  );
}

/** How far from the axis a beam is drawn at most, in heights of the picture. */
const FUNNEL_WALL = 0.62;

/** At full speed the beam is everywhere, so the whole fan is drawn. */
function Beams({ readout, tube, isBlur }: { readout: Readout; tube: TubeProfile; isBlur: boolean }) {
  const { beam } = readout;
  const phosphor = PHOSPHORS.find((one) => one.name === readout.phosphor);
  const colours = phosphor ? layerColours(phosphor).map(cssColour) : [];
  const hasThreeGuns = tube.mask !== undefined && phosphor?.triad === true;
  const gain = deflectionGain(tube);
  const offAxis = ((beam?.v ?? 0.5) - 0.5) * (presenterOf(readout).beamHasGain ? 1 : gain);
  const landing = AXIS + 2 * REACH * Math.max(-FUNNEL_WALL, Math.min(FUNNEL_WALL, offAxis));
  const spread = 1 + 9 * Math.abs(tube.gun.focus);

  return (hasThreeGuns ? [0, 1, 2] : [0]).map((gun) => {
    const y = AXIS + (hasThreeGuns ? 5 * (gun - 1) : 0);
    const isOn = !hasThreeGuns || tube.mask?.guns.includes("rgb"[gun]);
    const currents = hasThreeGuns ? [beam?.currents[gun] ?? 0] : (beam?.currents ?? []);
    const current = isBlur ? beamStrength(tube, 1) * (isOn ? 0.3 : 0) : Math.max(0, ...currents);
    const [top, bottom] = isBlur
      ? [-1, 1].map((side) => AXIS + side * Math.min(128, REACH * gain))
      : [landing - spread, landing + spread];
    const outline = `M${AT.cathode} ${y}L${AT.focus} ${y - 3}L${AT.deflection} ${y - 1.5}L${AT.screen} ${top}V${bottom}L${AT.deflection} ${y + 1.5}L${AT.focus} ${y + 3}z`;
    const colour = colours[hasThreeGuns ? gun : colours.length - 1];
    return (
      <g key={gun} data-landing={Math.round(landing)}>
        <path class="aim" d={`M${AT.deflection} ${AXIS}L${AT.screen} ${isBlur ? AXIS : landing}`} />
        <path d={outline} fill={colour} opacity={Math.min(1, Math.sqrt(current)) * (isBlur ? 0.4 : 0.9)} />
        <path
          d={`M${AT.screen + 5} ${top - 2}V${bottom + 2}`}
          stroke={colour}
          stroke-width={6}
          stroke-linecap="round"
          opacity={Math.min(1, 2 * Math.sqrt(current))}
        />
      </g>
    );
  });
}

/** The knobs show what was asked for, without waiting for the worker to report it. */
function turned(tube: TubeProfile, knobs: KnobValues): TubeProfile {
  const under = (prefix: string) =>
    Object.fromEntries(
      Object.entries(knobs).flatMap(([key, value]) =>
        key.startsWith(prefix) ? [[key.slice(prefix.length), value]] : [],
      ),
    );
  const gamma = Number(knobs["tube.gamma"] ?? tube.gamma);
  return {
    ...tube,
    gamma,
    gun: { ...tube.gun, ...under("tube.gun.") },
    mask: tube.mask && { ...tube.mask, ...under("tube.mask.") },
  };
}
