import { useEffect, useRef, useState } from "preact/hooks";
import type { OwnInstrument } from "../../src/displays/inspector.ts";
import { useLatest, useSelection, useStore } from "../control/hooks.ts";
import { presenterOf } from "../displays/presenter.ts";
import { dumpOf } from "../dump/dump.ts";
import { IconButton } from "../layout/icons.tsx";
import { keptOf } from "../layout/open-instruments.ts";
import { CATALOGUE, type Load } from "./catalogue.ts";
import type { Instrument, InstrumentName, InstrumentProps } from "./names.ts";
import { PaneSize, usePaneSize } from "./pane-size.ts";

/** What is said in an instrument's place where the display lacks it. */
const ABSENT: Record<OwnInstrument, string> = {
  "frame buffer": "This machine has no frame buffer: its picture exists only as a display file.",
  "frame map": "This machine has no raster to map. The oscilloscope shows where its beam goes.",
};

export function Bay({ name, lab, desk }: InstrumentProps & { name: InstrumentName }) {
  const { title, source, needs } = CATALOGUE[name];
  const view = useStore(lab.view);
  const other = view.instruments.find((one) => one !== name);
  const pane = useRef<HTMLDivElement>(null);
  const size = usePaneSize(pane);
  const isDump = useSelection(desk, ({ program }) => dumpOf(program) !== undefined);
  const isKept = keptOf(view) === name;
  return (
    <section class="bay" aria-label={title} data-instrument={name}>
      <header>
        <h2>{title}</h2>
        {other && (
          <IconButton
            icon="pin"
            label={`Keep ${name} open when a third instrument opens`}
            isOn={isKept}
            onClick={() => lab.view.update({ pinned: isKept ? other : name })}
          />
        )}
        <IconButton icon="close" label={`Close ${name}`} onClick={() => lab.close(name)} />
      </header>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard. */}
      <div class="instrument" ref={pane} tabIndex={0}>
        <PaneSize.Provider value={size}>
          {isDump && needs ? (
            <p class="hint">
              A dump holds only sync and video, so there is no {needs}. The oscilloscope and the frame map
              show its signal.
            </p>
          ) : typeof source === "string" ? (
            <DisplaysOwn name={source} {...{ title, lab, desk }} />
          ) : (
            <Fetched load={source} {...{ title, lab, desk }} />
          )}
        </PaneSize.Provider>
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
