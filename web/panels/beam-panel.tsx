import { useIsBlur, useLatest } from "../control/hooks.ts";
import type { Lab } from "../control/lab.ts";
import { presenterOf } from "../displays/presenter.ts";
import { Panel } from "./controls.tsx";

export function BeamPanel({ lab }: { lab: Lab }) {
  const readout = useLatest(lab)?.readout;
  const isBlur = useIsBlur(lab);
  if (!readout) return <Panel title="Beam">Warming up…</Panel>;
  const presenter = presenterOf(readout);
  return (
    <Panel title="Beam">
      <p class="doing">{presenter.narrate(readout, isBlur)}</p>
      <dl class="registers">
        {Object.entries(presenter.registers(readout)).map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd data-readout={name.toLowerCase()}>{value}</dd>
          </div>
        ))}
      </dl>
    </Panel>
  );
}
