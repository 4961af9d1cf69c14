import { useState } from "preact/hooks";
import { PHOSPHORS } from "../../devices/phosphor/phosphors.ts";
import { PROFILES } from "../../devices/profiles/profiles.ts";
import { formatDuration } from "../../src/input/duration.ts";
import { MODE_ALIASES, MODES } from "../../src/video/modes.ts";
import { useLatest, useRun } from "../control/hooks.ts";
import type { Lab } from "../control/lab.ts";
import { OFFERS } from "../control/programs.ts";
import type { Settings } from "../worker/protocol.ts";
import { Panel, Segments, Select, Switch, TextField } from "./controls.tsx";

const OWN_MODELINE = "modeline";

const MACHINE_OPTIONS = PROFILES.map(
  ({ name }) => [name, name[0].toUpperCase() + name.slice(1).replace("-", " ")] as const,
);

const MODE_OPTIONS = [
  ...MODES.map(({ name, timing }) => {
    const alias = [...MODE_ALIASES].find(([, target]) => target === name)?.[0];
    const note = name === "classroom" ? `${timing.hActive} × ${timing.vActive}` : alias;
    return [name, note ? `${name} (${note})` : name] as const;
  }),
  [OWN_MODELINE, "A modeline of my own…"] as const,
];

const PHOSPHOR_OPTIONS = PHOSPHORS.map(({ name, description, layers }) => {
  const longestNs = Math.max(...layers.map((layer) => layer.tenPercentUs)) * 1000;
  const colour =
    layers.length === 3
      ? "colour"
      : layers.length === 2
        ? "two layers"
        : description.split(",")[0].toLowerCase();
  return [name, `${name}: ${colour}, ${formatDuration(longestNs)}`] as const;
});

export function MachinePanel({ lab }: { lab: Lab }) {
  const { wanted } = useRun(lab).context;
  const readout = useLatest(lab)?.readout;
  const [typesModeline, setTypesModeline] = useState(false);
  const choose = (changes: Partial<Settings>) => lab.run.send({ type: "choose", changes });

  return (
    <Panel title="Machine">
      <Segments
        label="Machine"
        value={wanted.machine}
        options={MACHINE_OPTIONS}
        onChange={(machine) => choose({ machine, phosphor: undefined })}
      />
      <Select
        label="Example"
        value={`${OFFERS.findIndex(({ program }) => program === wanted.program)}`}
        options={OFFERS.map(({ title }, index) => [`${index}`, title])}
        onChange={(index) => {
          const { program, mode } = OFFERS[Number(index)];
          if (mode) setTypesModeline(false);
          choose({ program, mode: mode ?? wanted.mode });
        }}
      />
      <Select
        label="Mode"
        value={typesModeline ? OWN_MODELINE : wanted.mode}
        options={MODE_OPTIONS}
        onChange={(mode) => {
          setTypesModeline(mode === OWN_MODELINE);
          if (mode !== OWN_MODELINE) choose({ mode, interlaced: undefined });
        }}
      />
      {typesModeline && (
        <TextField
          label="Modeline"
          placeholder="Paste what cvt or gtf prints"
          onChange={(mode) => mode && choose({ mode, interlaced: undefined })}
        />
      )}
      <Select
        label="Phosphor"
        value={wanted.phosphor ?? readout?.phosphor ?? ""}
        options={PHOSPHOR_OPTIONS}
        onChange={(phosphor) => choose({ phosphor })}
      />
      <div class="pair">
        <TextField
          label="Persistence"
          placeholder="its own"
          onChange={(persistence) => choose({ persistence })}
        />
        <Switch
          label="Interlace"
          checked={wanted.interlaced ?? readout?.timing.interlaced ?? false}
          onChange={(interlaced) => choose({ interlaced })}
        />
      </div>
    </Panel>
  );
}
