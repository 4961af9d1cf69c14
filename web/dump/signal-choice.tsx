/** Says which of a dump's signals were taken, and lets the user overrule that and the standard. */
import { useState } from "preact/hooks";
import { KNOWN_MODES } from "../../src/signal/nearest-mode.ts";
import type { Desk } from "../control/desk.ts";
import { Hint } from "../instruments/parts.tsx";
import { Select } from "../panels/controls.tsx";
import type { OpenDump } from "./dump.ts";
import { readAgain } from "./open-dump.ts";

/** By the names that `--map` gives them. */
const ROLES = {
  hsync: "H sync",
  vsync: "V sync",
  red: "Red",
  green: "Green",
  blue: "Blue",
  rgb: "Colour bus",
  enable: "Enable",
  blank: "Blank",
  clock: "Clock",
  "tiny-tapeout": "Tiny Tapeout",
};
/** Any other can still be typed. */
const MOST_OFFERED = 500;

export function SignalChoice({
  desk,
  dump: { map = "", mode = "", outcome },
}: {
  desk: Desk;
  dump: OpenDump;
}) {
  const [named, setNamed] = useState(() => namedIn(map));
  const taken = outcome?.played?.facts.taken ?? {};
  const depthOf = (path: string) => path.split(".").length;
  const offered = outcome?.signals
    .toSorted((a, b) => depthOf(a.path) - depthOf(b.path))
    .slice(0, MOST_OFFERED);
  const modes = new Set([...KNOWN_MODES.map(({ name }) => name), ...(mode ? [mode] : [])]);
  const apply = (names: Record<string, string>) => {
    setNamed(names);
    const given = Object.entries(names).filter(([, name]) => name.trim());
    readAgain(desk, { map: given.map(([role, name]) => `${role}=${name.trim()}`).join() || undefined });
  };

  return (
    <form
      class="fields"
      aria-label="Signals"
      onSubmit={(event) => {
        event.preventDefault();
        apply(named);
      }}
    >
      <Select
        label="Standard"
        value={mode}
        options={[["", "The nearest"], ...Array.from(modes, (name) => [name, name] as const)]}
        onChange={(name) => readAgain(desk, { mode: name || undefined })}
      />
      <h3>Signals</h3>
      {Object.entries(ROLES).map(([role, title]) => (
        <label key={role} class="field">
          <span>{title}</span>
          <input
            list="dump-signals"
            spellcheck={false}
            value={named[role] ?? ""}
            placeholder={taken[role]}
            title={taken[role]}
            onInput={({ currentTarget }) => setNamed({ ...named, [role]: currentTarget.value })}
          />
        </label>
      ))}
      <datalist id="dump-signals">
        {offered?.map(({ path, width }) => (
          <option key={path} value={path} label={width > 1 ? `${width} bits` : undefined} />
        ))}
      </datalist>
      <div class="row">
        <button type="submit">Use these signals</button>
        <button type="button" disabled={!map} onClick={() => apply({})}>
          Guess again
        </button>
      </div>
      <Hint>
        Those in grey were guessed. Name a signal, or a part of one such as <code>rgb[11:8]</code>, to
        overrule a guess.
      </Hint>
    </form>
  );
}

function namedIn(map: string): Record<string, string> {
  const entries = map.split(",").map((entry) => entry.split("=").map((word) => word.trim()));
  return Object.fromEntries(
    entries.filter(([role]) => role).map(([role, name = "uo_out"]) => [role.toLowerCase(), name]),
  );
}
