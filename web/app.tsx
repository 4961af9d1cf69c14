import { useState } from "preact/hooks";
import { useRun } from "./control/hooks.ts";
import type { Lab } from "./control/lab.ts";
import { TubeInstrument } from "./instruments/tube-instrument.tsx";
import { BeamPanel } from "./panels/beam-panel.tsx";
import { Switch } from "./panels/controls.tsx";
import { MachinePanel } from "./panels/machine-panel.tsx";
import { Messages } from "./panels/messages.tsx";
import { RunPanel } from "./panels/run-panel.tsx";
import { SetupPanel } from "./panels/setup-panel.tsx";
import { Tube, type ViewOptions } from "./tube/tube.tsx";

export function App({ lab }: { lab: Lab }) {
  const [view, setView] = useState<ViewOptions>({ retrace: false, ghost: true, loupe: false });
  const run = useRun(lab);
  const { allowFlicker } = run.context.pace;
  return (
    <main aria-busy={run.matches("loading") || run.matches({ ready: "stepping" })}>
      <div class="stage">
        <Tube lab={lab} view={view} />
        <Messages lab={lab} />
      </div>
      <div class="side">
        <h1>Flyback</h1>
        <MachinePanel lab={lab} />
        <RunPanel lab={lab} />
        <BeamPanel lab={lab} />
        <div class="switches">
          <Switch
            label="Retrace paths"
            checked={view.retrace}
            onChange={(retrace) => setView({ ...view, retrace })}
          />
          <Switch label="Faint copy" checked={view.ghost} onChange={(ghost) => setView({ ...view, ghost })} />
          <Switch label="Loupe" checked={view.loupe} onChange={(loupe) => setView({ ...view, loupe })} />
          <Switch
            label="Flicker (flashes)"
            checked={allowFlicker}
            onChange={(allowFlicker) => lab.run.send({ type: "pace", changes: { allowFlicker } })}
          />
        </div>
        <details>
          <summary>Mode and phosphor</summary>
          <SetupPanel lab={lab} />
        </details>
        <details>
          <summary>Gun and mask</summary>
          <TubeInstrument lab={lab} />
        </details>
      </div>
    </main>
  );
}
