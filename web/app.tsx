import { useRun, useStore } from "./control/hooks.ts";
import { Bay } from "./instruments/bay.tsx";
import type { InstrumentProps } from "./instruments/names.ts";
import { BeamPanel } from "./panels/beam-panel.tsx";
import { LookPanel } from "./panels/look-panel.tsx";
import { MachinePanel } from "./panels/machine-panel.tsx";
import { Messages } from "./panels/messages.tsx";
import { ProgramPanel } from "./panels/program-panel.tsx";
import { RunPanel } from "./panels/run-panel.tsx";
import { SetupPanel } from "./panels/setup-panel.tsx";
import { TopBar } from "./panels/top-bar.tsx";
import { Tube } from "./tube/tube.tsx";

export function App({ lab, desk }: InstrumentProps) {
  const { instruments } = useStore(lab.view);
  const run = useRun(lab);
  return (
    <>
      <TopBar lab={lab} desk={desk} />
      <main
        class={instruments.includes("Compare") ? "split even" : instruments.length > 0 ? "split" : ""}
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
          <LookPanel lab={lab} />
          <ProgramPanel lab={lab} desk={desk} />
          <details>
            <summary>Mode and phosphor</summary>
            <SetupPanel lab={lab} />
          </details>
        </div>
        {instruments.length > 0 && (
          <div class="bays">
            {instruments.map((name) => (
              <Bay key={name} name={name} lab={lab} desk={desk} />
            ))}
          </div>
        )}
      </main>
    </>
  );
}
