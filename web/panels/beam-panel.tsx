import { CameraNote } from "../beam/camera-note.tsx";
import { FollowReadouts } from "../beam/follow-readouts.tsx";
import { useIsBlur, useLatest } from "../control/hooks.ts";
import type { Lab } from "../control/lab.ts";
import { presenterOf } from "../displays/presenter.ts";

export function BeamPanel({ lab }: { lab: Lab }) {
  const readout = useLatest(lab)?.readout;
  const isBlur = useIsBlur(lab);
  if (!readout) return <p class="doing">Warming up…</p>;
  const presenter = presenterOf(readout);
  return (
    <section class="beam-panel" aria-label="Beam">
      <div class="beam-state">
        <p class="doing">{presenter.narrate(readout, isBlur)}</p>
        <dl class="registers">
          {Object.entries(presenter.registers(readout)).map(([name, value]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd data-readout={name.toLowerCase()}>{value}</dd>
            </div>
          ))}
        </dl>
      </div>
      <FollowReadouts lab={lab} />
      <CameraNote readout={readout} />
    </section>
  );
}
