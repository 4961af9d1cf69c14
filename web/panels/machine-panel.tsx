import { PROFILES } from "../../devices/profiles/profiles.ts";
import { drafts } from "../control/desk.ts";
import { useRun, useStore } from "../control/hooks.ts";
import { OFFERS, settingsForOffer } from "../control/programs.ts";
import type { InstrumentProps } from "../instruments/names.ts";
import { Panel, Segments, Select } from "./controls.tsx";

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
  const { program, draft } = useStore(desk);
  const saved = drafts.list().drafts;
  const { wanted } = useRun(lab).context;
  const current = typeof wanted.machine === "string" ? wanted.machine : wanted.machine.name;
  const others = MACHINE_OPTIONS.filter(([name]) => !(name in MAIN_MACHINES));
  const chooseMachine = (machine: string) => lab.choose({ machine, phosphor: undefined, knobs: undefined });
  const offer = OFFERS.find((one) => one.program === program);
  const when = new Intl.DateTimeFormat(undefined, { dateStyle: "short", timeStyle: "short" });
  const programs = [
    ...OFFERS.map(({ key, title }) => [key, title] as const),
    ...saved.map(({ id, name, savedAt }) => [id, `My ${name}, ${when.format(savedAt)}`] as const),
  ];
  const openProgram = (key: string) => {
    const own = drafts.list().drafts.find(({ id }) => id === key);
    const example = OFFERS.find((one) => one.key === key);
    if (own) desk.openDraft(own);
    else if (example) desk.open(settingsForOffer(example, wanted));
  };

  return (
    <Panel title="Machine">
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
        <Select
          label="Example"
          isBare
          value={draft?.id ?? offer?.key ?? ""}
          placeholder={draft || offer ? undefined : program.name}
          options={programs}
          onChange={openProgram}
        />
      </div>
    </Panel>
  );
}
