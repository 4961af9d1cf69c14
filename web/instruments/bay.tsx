import type { ComponentChildren, FunctionComponent } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { DisplayTraits } from "../../src/displays/inspector.ts";
import { useLatest } from "../control/hooks.ts";
import type { Lab } from "../control/lab.ts";
import type { InstrumentName, InstrumentProps } from "./names.ts";

type Instrument = FunctionComponent<InstrumentProps>;

/** Each is fetched when it is first opened. */
const INSTRUMENTS: Record<InstrumentName, [title: string, load: () => Promise<Instrument>]> = {
  Lessons: ["Lessons", async () => (await import("./lessons.tsx")).Lessons],
  Diagram: ["Block diagram", async () => (await import("./diagram.tsx")).Diagram],
  Tube: ["Inside the tube", async () => (await import("./cutaway.tsx")).Cutaway],
  Scope: ["Oscilloscope", async () => (await import("./scope.tsx")).Scope],
  "Frame map": ["Frame map", async () => (await import("../displays/raster/frame-map.tsx")).FrameMap],
  Light: ["Light probe", async () => (await import("./light-probe.tsx")).LightProbe],
  Pixels: ["Frame buffer", async () => (await import("../displays/raster/pixels.tsx")).Pixels],
  Code: ["Editor and debugger", async () => (await import("./code.tsx")).Code],
  Steps: ["Step tables", async () => (await import("./steps.tsx")).Steps],
  Race: ["Algorithm race", async () => (await import("./race.tsx")).Race],
  Compare: ["Second machine", async () => (await import("./compare.tsx")).Compare],
  Trace: ["Trace", async () => (await import("./trace-table.tsx")).TraceTable],
};

/** Those that only some displays have, and what is said in their place on the others. */
const OPTIONAL: Partial<
  Record<InstrumentName, [needs: DisplayTraits["instruments"][number], otherwise: string]>
> = {
  Pixels: ["frame buffer", "This machine has no frame buffer: its picture exists only as a display file."],
  "Frame map": [
    "frame map",
    "This machine has no raster to map. The oscilloscope shows where its beam goes.",
  ],
};

export function Bay({ name, lab, desk }: InstrumentProps & { name: InstrumentName }) {
  const [title, load] = INSTRUMENTS[name];
  const [loaded, setLoaded] = useState<{ Instrument: Instrument }>();
  useEffect(() => {
    load().then(
      (Instrument) => setLoaded({ Instrument }),
      () =>
        lab.tell({
          message: `The ${title.toLowerCase()} could not be fetched. Is the server still running?`,
        }),
    );
  }, [lab, load, title]);

  return (
    <section class="bay" aria-label={title}>
      <header>
        <h2>{title}</h2>
        <button type="button" aria-label="Close" onClick={() => lab.view.update({ instrument: undefined })}>
          ×
        </button>
      </header>
      <div class="instrument">
        {loaded && (
          <IfFitted name={name} lab={lab}>
            <loaded.Instrument lab={lab} desk={desk} />
          </IfFitted>
        )}
      </div>
    </section>
  );
}

function IfFitted({ name, lab, children }: { name: InstrumentName; lab: Lab; children: ComponentChildren }) {
  const traits = useLatest(lab)?.readout.traits;
  const [needs, otherwise] = OPTIONAL[name] ?? [];
  return needs && traits && !traits.instruments.includes(needs) ? <p class="hint">{otherwise}</p> : children;
}
