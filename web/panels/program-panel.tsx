/** How the program is built and started. It says which dialect is in use, and why. */
import type { Dialect, DialectChoice } from "../../src/program/dialect.ts";
import { joinArguments, splitArguments } from "../control/command-line.ts";
import { useLatest, useRun, useStore } from "../control/hooks.ts";
import { isCProgram } from "../control/programs.ts";
import type { InstrumentProps } from "../instruments/names.ts";
import { Select, TextField } from "./controls.tsx";

const DIALECT_TITLES: Record<Dialect, string> = { "turbo-c": "Turbo C", winbgim: "WinBGIm" };

export function ProgramPanel({ lab, desk }: InstrumentProps) {
  const { program, opening } = useStore(desk);
  const running = useLatest(lab)?.readout.dialect;
  // After a failed build, what runs may be another program altogether.
  const inUse = useRun(lab).context.error ? undefined : running;
  if (!isCProgram(program)) return null;

  const line = joinArguments(program.arguments ?? []);
  const setArguments = (text: string) => {
    const words = splitArguments(text);
    if (joinArguments(words) !== line) desk.choose({ arguments: words.length > 0 ? words : undefined });
  };
  return (
    <div class="fields">
      <Select
        label="Dialect"
        value={program.dialect ?? ""}
        options={[["", "Guess from the program"], ...Object.entries(DIALECT_TITLES)]}
        onChange={(name) => desk.choose({ dialect: (name as Dialect) || undefined })}
      />
      <TextField
        key={opening}
        label="Arguments"
        value={line}
        placeholder="for main"
        onChange={setArguments}
      />
      {inUse && <p class="hint">{describe(inUse)}</p>}
    </div>
  );
}

function describe({ dialect, isGiven, reason }: DialectChoice): string {
  return `${DIALECT_TITLES[dialect]}, ${isGiven ? "as chosen" : `guessed because ${reason}`}`;
}
