import { useMemo } from "preact/hooks";
import { type ProgramBundle, programsOf, sourcesOf } from "../../src/program/bundle.ts";
import { useRun, useStore } from "../control/hooks.ts";
import { unlessRefused } from "../control/unless-refused.ts";
import type { InstrumentProps } from "../instruments/names.ts";
import { Select } from "./controls.tsx";

/** Shown for a folder that holds several programs. */
export function MainChoice({ lab, desk }: InstrumentProps) {
  const { program } = useStore(desk);
  const { wanted, error } = useRun(lab).context;
  // Every source is read for this, so it is done for each build and not for each keystroke.
  const { programs, chosen } = useMemo(() => choicesIn(program), [wanted.program, error]);
  if (programs.length < 2) return null;
  const choose = (path: string) => {
    const picked = programs.find(({ main }) => main === path);
    if (picked) desk.chooseSources(picked.sources);
  };
  return (
    <div class="message choice">
      <Select
        label="Run"
        value={chosen ?? ""}
        placeholder={chosen ? undefined : `One of ${programs.length} programs`}
        options={programs.map(({ main }) => [main, main])}
        onChange={choose}
      />
    </div>
  );
}

function choicesIn(program: ProgramBundle) {
  const programs = unlessRefused(() => programsOf(program)) ?? [];
  const built = unlessRefused(() => sourcesOf(program)) ?? [];
  const mainsBuilt = programs.filter(({ main }) => built.includes(main));
  return { programs, chosen: mainsBuilt.length === 1 ? mainsBuilt[0].main : undefined };
}
