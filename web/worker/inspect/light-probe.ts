/** A photocell on the glass: the light of one cell, in many short exposures after the beam has passed it. */
import type { Rgb } from "../../../devices/phosphor/colour.ts";
import type { Spot } from "../protocol.ts";
import type { Session } from "../session.ts";

const SAMPLES = 140;
/** Enough to see the light struck twice more. */
const FRAMES_SHOWN = 2.2;
/** The first sample above this is the strike. A later strike may be sampled a little higher. */
const NEAR_PEAK = 0.9;
const LONGEST_AFTERGLOW_NS = 600e6;

export interface LightCurve {
  readonly spot: Spot;
  readonly spanNs: number;
  readonly timesNs: readonly number[];
  /** Each layer's light, against its own most; and when that first fell to a tenth, if it did. */
  readonly layers: readonly {
    readonly colour: Rgb;
    readonly levels: readonly number[];
    readonly tenPercentNs?: number;
  }[];
}

export function probeLight(session: Session, picked: Spot, wantsFrames: boolean): LightCurve {
  const { hardware, history, tempo, records } = session;
  const lastFrame = records.at(-1);
  const strike = hardware.board.inspector.strikeNear(picked, {
    nowNs: hardware.timeNs,
    lastFrame,
    replayLastFrame(listener) {
      if (lastFrame) history.visit(lastFrame.startNs, listener, () => hardware.run({ frames: 1 }));
    },
  });
  const { phosphor, profile } = hardware.setup;
  const persistencesNs = (phosphor?.layers ?? []).map((layer) => 1000 * layer.tenPercentUs);
  const quickNs = profile.tube?.storage ? [] : persistencesNs.filter((ns) => 2 * ns < tempo.frameNs);
  // A decay is steepest at its start, so the samples are closest there.
  const decay = quickNs.length > 0 ? sample(session, strike, 2 * Math.max(...quickNs), 2) : undefined;
  const showsDecay = decay && !wantsFrames && quickNs.length === persistencesNs.length;
  const { spanNs, timesNs, layers } = showsDecay
    ? decay
    : sample(session, strike, FRAMES_SHOWN * tempo.frameNs, 1);

  const tenthOf = (layer: number) => {
    // Samples that span frames are far too long to time a quick layer by.
    const best = decay && quickNs.includes(persistencesNs[layer]) ? decay : { timesNs, layers };
    return timeToTenth(best.layers[layer].levels, best.timesNs);
  };
  const brightest = Math.max(...layers.map(({ peak }) => peak));
  const glowing = layers.flatMap(({ colour, levels, peak }, layer) =>
    peak < 1e-16 || peak < 1e-6 * brightest
      ? []
      : [{ colour, levels, tenPercentNs: phosphor && tenthOf(layer) }],
  );
  return { spot: strike.spot, spanNs, timesNs, layers: glowing };
}

/** The samples' edges are spread as the `power` of even steps. */
function sample(
  { hardware, history }: Session,
  { u, v, timeNs }: Record<"u" | "v" | "timeNs", number>,
  spanNs: number,
  power: number,
) {
  const edgesNs = Array.from({ length: SAMPLES + 1 }, (_, i) =>
    Math.round(i * 2 + spanNs * (i / SAMPLES) ** power),
  );
  const samples = history.visit(timeNs - history.leadNs(LONGEST_AFTERGLOW_NS), {}, () => {
    const screen = hardware.connectScreen();
    return edgesNs.slice(1).map((endNs, i) => {
      hardware.runTo(timeNs + edgesNs[i]);
      screen.openShutter(hardware.timeNs);
      hardware.runTo(timeNs + endNs);
      const { layers, columns, rows, durationNs } = screen.closeShutter(hardware.timeNs);
      const cell =
        Math.min(rows - 1, Math.floor(v * rows)) * columns + Math.min(columns - 1, Math.floor(u * columns));
      return layers.map(({ light, colour }) => ({ colour, rate: light[cell] / (durationNs || 1) }));
    });
  });

  const timesNs = edgesNs.slice(1).map((endNs, i) => (edgesNs[i] + endNs) / 2);
  const layers = samples[0].map(({ colour }, layer) => {
    const rates = samples.map((one) => one[layer].rate);
    const peak = Math.max(...rates);
    return { colour, peak, levels: rates.map((rate) => rate / peak) };
  });
  return { spanNs, timesNs, layers };
}

function timeToTenth(levels: readonly number[], timesNs: readonly number[]): number | undefined {
  const peak = levels.findIndex((level) => level > NEAR_PEAK);
  const after = levels.findIndex((level, i) => i > peak && level <= 0.1);
  if (after < 0) return undefined;
  const part =
    Math.log(levels[after - 1] / 0.1) / Math.log(levels[after - 1] / Math.max(levels[after], 1e-30));
  return timesNs[after - 1] + part * (timesNs[after] - timesNs[after - 1]) - (peak > 0 ? timesNs[peak] : 0);
}
