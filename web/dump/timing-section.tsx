import { useEffect, useState } from "preact/hooks";
import type { Instrument, InstrumentProps } from "../instruments/names.ts";

/** Its code is fetched with the first dump. */
export function TimingSection(props: InstrumentProps) {
  const [loaded, setLoaded] = useState<{ TimingPanel: Instrument }>();
  useEffect(() => {
    props.desk.explaining(async () => setLoaded(await import("./timing-panel.tsx")));
  }, [props.desk]);
  return loaded ? <loaded.TimingPanel {...props} /> : null;
}
