import { useRun, useStore } from "./control/hooks.ts";
import { Bay } from "./instruments/bay.tsx";
import type { InstrumentProps } from "./instruments/names.ts";
import { BeamPanel } from "./panels/beam-panel.tsx";
import { Switch } from "./panels/controls.tsx";
import { MachinePanel } from "./panels/machine-panel.tsx";
import { Messages } from "./panels/messages.tsx";
import { ProgramPanel } from "./panels/program-panel.tsx";
import { RunPanel } from "./panels/run-panel.tsx";
import { SetupPanel } from "./panels/setup-panel.tsx";
import { TopBar } from "./panels/top-bar.tsx";
import { Tube } from "./tube/tube.tsx";

export function App({ lab, desk }: InstrumentProps) {
  const { instrument, retrace, ghost, loupe } = useStore(lab.view);
  const run = useRun(lab);
  const { allowFlicker } = run.context.pace;
  return (
    <>
      <TopBar lab={lab} desk={desk} />
      <main
        class={instrument === "Compare" ? "split even" : instrument ? "split" : ""}
        aria-busy={run.matches("loading") || run.matches({ ready: "stepping" })}
      >
        <div class="stage">
          <Tube lab={lab} />
          <Messages lab={lab} desk={desk} />
        </div>
        <div class="side">
          <MachinePanel lab={lab} desk={desk} />
          <RunPanel lab={lab} />
          <BeamPanel lab={lab} />
          <div class="switches">
            <Switch
              label="Retrace paths"
              checked={retrace}
              onChange={(on) => lab.view.update({ retrace: on })}
            />
            <Switch label="Faint copy" checked={ghost} onChange={(on) => lab.view.update({ ghost: on })} />
            <Switch label="Loupe" checked={loupe} onChange={(on) => lab.view.update({ loupe: on })} />
            <Switch
              label="Flicker (flashes)"
              checked={allowFlicker}
              onChange={(on) => lab.run.send({ type: "pace", changes: { allowFlicker: on } })}
            />
          </div>
          <ProgramPanel lab={lab} desk={desk} />
          <details>
            <summary>Mode and phosphor</summary>
            <SetupPanel lab={lab} />
          </details>
        </div>
        {instrument && <Bay key={instrument} name={instrument} lab={lab} desk={desk} />}
      </main>
    </>
  );
}
