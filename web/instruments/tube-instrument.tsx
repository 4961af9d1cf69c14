import { useLatest } from "../control/hooks.ts";
import type { Lab } from "../control/lab.ts";
import { Knobs } from "./knobs.tsx";

export function TubeInstrument({ lab }: { lab: Lab }) {
  const tube = useLatest(lab)?.readout.profile.tube;
  return tube ? (
    <Knobs lab={lab} tube={tube} />
  ) : (
    <p class="hint">A flat panel has no gun. Choose a machine with a tube.</p>
  );
}
