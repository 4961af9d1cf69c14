import { formatDuration } from "../../src/input/duration.ts";
import { useLatest, useRun } from "../control/hooks.ts";
import type { Lab } from "../control/lab.ts";
import { exposesWholeFrames } from "../worker/pace.ts";
import type { Readout } from "../worker/protocol.ts";
import { Panel } from "./controls.tsx";

const SIGNALS = { hBlank: "H blank", hSync: "H sync", vBlank: "V blank", vSync: "V sync" } as const;

export function BeamPanel({ lab }: { lab: Lab }) {
  const readout = useLatest(lab)?.readout;
  const run = useRun(lab);
  if (!readout) return <Panel title="Beam">Warming up…</Panel>;

  const isBlur = run.matches({ ready: "playing" }) && exposesWholeFrames(run.context.pace, readout.format);
  const registers = { X: readout.x, Y: readout.y, Field: readout.field, Frame: readout.frame };
  return (
    <Panel title="Beam">
      <dl class="registers">
        {Object.entries(registers).map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd data-readout={name.toLowerCase()}>{value}</dd>
          </div>
        ))}
      </dl>
      <ul class="lamps">
        {Object.entries(SIGNALS).map(([signal, name]) => (
          <li
            key={signal}
            class={!isBlur && readout[signal as keyof typeof SIGNALS] ? `lit ${signal[0]}` : ""}
          >
            {name}
          </li>
        ))}
      </ul>
      <p class="doing">{isBlur ? describeRaster(readout) : describeBeam(readout)}</p>
    </Panel>
  );
}

function describeRaster({ format }: Readout): string {
  const rate = Number((1e9 / (format.fields * format.fieldNs)).toPrecision(4));
  const passes = format.fields === 2 ? ", in two passes," : "";
  return `The beam paints ${format.rows} lines${passes} ${rate} times a second. Slow it down to see it.`;
}

function describeBeam({ x, y, hBlank, vBlank, timing, format }: Readout): string {
  if (vBlank) {
    return y < timing.vSyncStart
      ? "The last line is done. The beam is off, and waits for vertical sync."
      : `Vertical retrace: the beam is off, and climbs back to the top in ${formatDuration(format.verticalLeadNs, 2)}.`;
  }
  if (hBlank) {
    return x < timing.hSyncStart
      ? `Line ${y} is done. The beam is off, and waits for horizontal sync.`
      : `Horizontal retrace: the beam is off, and flies back to the left in ${formatDuration(format.horizontalLeadNs, 2)}.`;
  }
  return `The beam is painting pixel ${x} of line ${y}, just fetched from the frame buffer.`;
}
