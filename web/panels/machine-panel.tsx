import { PROFILES } from "../../devices/profiles/profiles.ts";
import { useRun } from "../control/hooks.ts";
import type { InstrumentProps } from "../instruments/names.ts";
import { Segments, Select } from "./controls.tsx";
import { ProgramChoice } from "./program-choice.tsx";

const MAIN_MACHINES = { raster: "Raster", vector: "Vector", dvst: "DVST", "shadow-mask": "Shadow mask" };
const OTHER_MACHINES = {
  penetration: "Beam penetration",
  tv: "Television",
  "raster-shared": "Raster, shared bus",
  lcd: "LCD",
  plasma: "Plasma",
};
const TITLES = new Map(Object.entries({ ...MAIN_MACHINES, ...OTHER_MACHINES }));

export const MACHINE_OPTIONS = [...new Set([...TITLES.keys(), ...PROFILES.map(({ name }) => name)])].map(
  (name) => [name, TITLES.get(name) ?? name] as const,
);

export function MachinePanel({ lab, desk }: InstrumentProps) {
  const { wanted } = useRun(lab).context;
  const current = typeof wanted.machine === "string" ? wanted.machine : wanted.machine.name;
  const others = MACHINE_OPTIONS.filter(([name]) => !(name in MAIN_MACHINES));
  const chooseMachine = (machine: string) => lab.choose({ machine, phosphor: undefined, knobs: undefined });

  return (
    <div class="fields machines">
      <Segments
        label="Machine"
        value={current}
        options={Object.entries(MAIN_MACHINES)}
        onChange={chooseMachine}
      />
      <div class="pair">
        <Select
          label="Other machines"
          isBare
          value={others.some(([name]) => name === current) ? current : ""}
          placeholder={typeof wanted.machine === "string" ? "Other machines" : current}
          options={others}
          onChange={chooseMachine}
        />
        <ProgramChoice lab={lab} desk={desk} />
      </div>
    </div>
  );
}
