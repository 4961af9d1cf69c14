import { useStore } from "../control/hooks.ts";
import { INSTRUMENT_NAMES, type InstrumentProps } from "../instruments/names.ts";
import { FileBar } from "./file-bar.tsx";

export function TopBar({ lab, desk }: InstrumentProps) {
  const { instruments } = useStore(lab.view);
  return (
    <header class="top">
      <h1>Flyback</h1>
      <nav aria-label="Instruments">
        {INSTRUMENT_NAMES.map((name) => (
          <button
            key={name}
            type="button"
            aria-expanded={instruments.includes(name)}
            onClick={() => (lab.isOpen(name) ? lab.close(name) : lab.open(name))}
          >
            {name}
          </button>
        ))}
      </nav>
      <FileBar lab={lab} desk={desk} />
    </header>
  );
}
