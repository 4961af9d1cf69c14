import { useEffect, useState } from "preact/hooks";
import { PHOSPHORS } from "../../devices/phosphor/phosphors.ts";
import { DEPTHS } from "../../devices/profiles/schema.ts";
import { formatDuration } from "../../src/input/duration.ts";
import { MODE_ALIASES, MODES } from "../../src/video/modes.ts";
import { useLatest, useRun } from "../control/hooks.ts";
import type { Lab } from "../control/lab.ts";
import { Select, Switch, TextField } from "./controls.tsx";

const OWN_MODELINE = "modeline";
const BAUD_RATES = [300, 1200, 2400, 9600, 38_400, 115_200];
/** From an early microcomputer's and the first PC's up to the most that a profile may have. */
const CLOCKS_MHZ = [1, 4.77, 8, 16, 33, 50, 100, 200, 500, 1000];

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
  const colour = ["", description.split(",")[0].toLowerCase(), "two layers", "colour"][layers.length];
  return [name, `${name}: ${colour}, ${formatDuration(longestNs)}`] as const;
});

/** A link or a lesson may have chosen a clock that is not in the list. */
function clockOptions(chosenMHz: number | undefined, runningMHz: number) {
  const clocks = new Set([...CLOCKS_MHZ, ...(chosenMHz ? [chosenMHz] : [])].sort((a, b) => a - b));
  return [
    ["", chosenMHz ? "The machine's own" : `${runningMHz} MHz, the machine's own`] as const,
    ...Array.from(clocks, (mhz) => [`${mhz}`, `${mhz} MHz`] as const),
  ];
}

/** Shows only what the present machine has. */
export function SetupPanel({ lab }: { lab: Lab }) {
  const { wanted } = useRun(lab).context;
  const readout = useLatest(lab)?.readout;
  const [typesModeline, setTypesModeline] = useState(false);
  useEffect(() => setTypesModeline(false), [wanted.mode]);
  if (!readout) return null;
  const { profile, tempo, modeName, phosphor } = readout;
  // Of a machine that shows a dump, only the monitor is used.
  const hasComputer = !wanted.program.dump;
  const isModeline = typesModeline || !MODES.some(({ name }) => name === modeName);

  return (
    <div class="fields">
      {hasComputer && (
        <Select
          label="Mode"
          value={isModeline ? OWN_MODELINE : modeName}
          options={MODE_OPTIONS}
          onChange={(mode) => {
            setTypesModeline(mode === OWN_MODELINE);
            if (mode !== OWN_MODELINE) lab.choose({ mode, interlaced: undefined });
          }}
        />
      )}
      {hasComputer && isModeline && (
        <TextField
          label="Modeline"
          value={wanted.mode?.includes(" ") ? wanted.mode : undefined}
          placeholder="Paste what cvt, gtf or edid-decode prints"
          onChange={(mode) => mode && lab.choose({ mode, oddTotal: true, interlaced: undefined })}
        />
      )}
      {hasComputer && profile.frameBuffer && (
        <div class="pair">
          <Select
            label="Depth"
            value={`${profile.frameBuffer.depth}`}
            options={DEPTHS.map((bits) => [`${bits}`, `${bits} bit${bits > 1 ? "s" : ""}`])}
            onChange={(bits) => lab.choose({ depth: Number(bits) })}
          />
          <Switch
            label="Interlace"
            checked={wanted.interlaced ?? tempo.isInterlaced}
            onChange={(interlaced) => lab.choose({ interlaced })}
          />
        </div>
      )}
      {phosphor && (
        <Select
          label="Phosphor"
          value={phosphor}
          options={PHOSPHOR_OPTIONS}
          onChange={(name) => lab.choose({ phosphor: name })}
        />
      )}
      {phosphor && (
        <TextField
          label="Persistence"
          value={wanted.persistence}
          placeholder="its own, or such as 20ms"
          onChange={(persistence) => lab.choose({ persistence })}
        />
      )}
      {hasComputer && (
        <Select
          label="Clock"
          value={`${wanted.clockMHz ?? ""}`}
          options={clockOptions(wanted.clockMHz, profile.cpu.clockKHz / 1000)}
          onChange={(mhz) => lab.choose({ clockMHz: mhz ? Number(mhz) : undefined })}
        />
      )}
      {/\.(tek|plt)$/i.test(wanted.program.name) && (
        <Select
          label="Baud"
          value={`${profile.serial.baud}`}
          options={BAUD_RATES.map((baud) => [`${baud}`, `${baud}`])}
          onChange={(baud) => lab.choose({ baud: Number(baud) })}
        />
      )}
    </div>
  );
}
