import { useEffect, useState } from "preact/hooks";
import type { Lab } from "./lab.ts";

/** The run chart's state, kept current. */
export function useRun({ run }: Lab) {
  const [snapshot, setSnapshot] = useState(run.getSnapshot());
  useEffect(() => {
    setSnapshot(run.getSnapshot());
    return run.subscribe(setSnapshot).unsubscribe;
  }, [run]);
  return snapshot;
}

/** What the machine last reported, kept current. */
export function useLatest(lab: Lab) {
  const [latest, setLatest] = useState(lab.latest);
  useEffect(() => {
    setLatest(lab.latest);
    return lab.subscribe(() => setLatest(lab.latest));
  }, [lab]);
  return latest;
}
