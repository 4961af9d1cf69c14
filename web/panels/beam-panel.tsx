import { VECTOR_GRID } from "../../devices/signals.ts";
import { useIsBlur, useLatest } from "../control/hooks.ts";
import type { Lab } from "../control/lab.ts";
import type { Readout } from "../worker/protocol.ts";
import { Panel } from "./controls.tsx";
import { narrate } from "./narration.ts";

export function BeamPanel({ lab }: { lab: Lab }) {
  const readout = useLatest(lab)?.readout;
  const isBlur = useIsBlur(lab);
  if (!readout) return <Panel title="Beam">Warming up…</Panel>;
  return (
    <Panel title="Beam">
      <p class="doing">{narrate(readout, isBlur)}</p>
      <dl class="registers">
        {Object.entries(registersOf(readout)).map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd data-readout={name.toLowerCase()}>{value}</dd>
          </div>
        ))}
      </dl>
    </Panel>
  );
}

function registersOf({ raster, vector, beam, frame }: Readout): Record<string, number> {
  if (raster) return { X: raster.x, Y: raster.y, Field: raster.field, Frame: frame };
  const { u = 0, v = 1 } = beam ?? {};
  const [x, y] = [u * VECTOR_GRID.width, (1 - v) * VECTOR_GRID.height].map(Math.floor);
  return { X: x, Y: y, Stroke: vector?.strokes ?? 0, Frame: frame };
}
