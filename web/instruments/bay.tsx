import { useEffect, useState } from "preact/hooks";
import type { OwnInstrument } from "../../src/displays/inspector.ts";
import { useLatest } from "../control/hooks.ts";
import { presenterOf } from "../displays/presenter.ts";
import type { Instrument, InstrumentName, InstrumentProps } from "./names.ts";

type Load = () => Promise<Instrument>;

/** Each is fetched when it is first opened. One that is given by name is the display's own. */
const INSTRUMENTS: Record<InstrumentName, [title: string, source: Load | OwnInstrument]> = {
  Lessons: ["Lessons", async () => (await import("./lessons.tsx")).Lessons],
  Diagram: ["Block diagram", async () => (await import("./diagram.tsx")).Diagram],
  Tube: ["Inside the tube", async () => (await import("./cutaway.tsx")).Cutaway],
  Scope: ["Oscilloscope", async () => (await import("./scope.tsx")).Scope],
  "Frame map": ["Frame map", "frame map"],
  Light: ["Light probe", async () => (await import("./light-probe.tsx")).LightProbe],
  Pixels: ["Frame buffer", "frame buffer"],
  Code: ["Editor and debugger", async () => (await import("./code.tsx")).Code],
  Steps: ["Step tables", async () => (await import("./steps.tsx")).Steps],
  Race: ["Algorithm race", async () => (await import("./race.tsx")).Race],
  Compare: ["Second machine", async () => (await import("./compare.tsx")).Compare],
  Trace: ["Trace", async () => (await import("./trace-table.tsx")).TraceTable],
};

/** What is said in an instrument's place where the display lacks it. */
const ABSENT: Record<OwnInstrument, string> = {
  "frame buffer": "This machine has no frame buffer: its picture exists only as a display file.",
  "frame map": "This machine has no raster to map. The oscilloscope shows where its beam goes.",
};

export function Bay({ name, lab, desk }: InstrumentProps & { name: InstrumentName }) {
  const [title, source] = INSTRUMENTS[name];
  return (
    <section class="bay" aria-label={title} data-instrument={name}>
      <header>
        <h2>{title}</h2>
        <button type="button" aria-label="Close" onClick={() => lab.close(name)}>
          ×
        </button>
      </header>
      <div class="instrument">
        {typeof source === "string" ? (
          <DisplaysOwn name={source} {...{ title, lab, desk }} />
        ) : (
          <Fetched load={source} {...{ title, lab, desk }} />
        )}
      </div>
    </section>
  );
}

function DisplaysOwn({ name, ...props }: InstrumentProps & { name: OwnInstrument; title: string }) {
  const readout = useLatest(props.lab)?.readout;
  if (!readout) return null;
  const load = readout.traits.instruments.includes(name) && presenterOf(readout).instruments[name];
  return load ? <Fetched load={load} {...props} /> : <p class="hint">{ABSENT[name]}</p>;
}

function Fetched({ load, title, lab, desk }: InstrumentProps & { load: Load; title: string }) {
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
  return loaded ? <loaded.Instrument lab={lab} desk={desk} /> : null;
}
