import { useState } from "preact/hooks";
import { hexDigits } from "../../src/base/hex.ts";
import type { ProcessorState } from "../../src/debug/processor-state.ts";
import { useStore } from "../control/hooks.ts";
import type { Lab } from "../control/lab.ts";
import { Segments, Switch } from "../panels/controls.tsx";

type ProcessorName = "cpu" | "displayProcessor";

/** Both stop at the picked pixel, as it was when they were switched on. */
export function BreakpointFields({ lab }: { lab: Lab }) {
  const { breakpoints, picked = { x: 0, y: 0 } } = useStore(lab.view);
  const titles = { beam: "Stop with the beam at", pixel: "Stop on a write to" };
  return (
    <div class="row">
      {(["beam", "pixel"] as const).map((kind) => {
        const { x, y } = breakpoints[kind] ?? picked;
        return (
          <Switch
            key={kind}
            label={`${titles[kind]} ${x}, ${y}`}
            checked={breakpoints[kind] !== undefined}
            onChange={(isOn) =>
              lab.view.update({ breakpoints: { ...breakpoints, [kind]: isOn ? picked : undefined } })
            }
          />
        );
      })}
    </div>
  );
}

interface Props {
  readonly state: ProcessorState;
  readonly processor: ProcessorName;
  /** Absent where there is only one. */
  onProcessor?(name: ProcessorName): void;
}

export function ProcessorView({ state, processor, onProcessor }: Props) {
  const [shown, setShown] = useState("Variables");
  const entries: Record<string, readonly (readonly [string, string])[]> = {
    Variables: state.variables,
    Registers: state.registers.map(([name, value]) => [name, hexDigits(value)]),
    Calls: state.calls.map(({ functionName = "?", file, line }) => [
      functionName,
      file ? `${file.split("/").at(-1)}:${line}` : "",
    ]),
  };
  return (
    <div class="processor">
      <div class="row">
        {onProcessor && (
          <Segments
            label="Processor"
            value={processor}
            options={[
              ["cpu", "CPU"],
              ["displayProcessor", "Display processor"],
            ]}
            onChange={(name) => onProcessor(name as ProcessorName)}
          />
        )}
        <span class="caption">{state.activity}</span>
      </div>
      <Segments
        label="Shown of the processor"
        value={shown}
        options={Object.keys(entries).map((name) => [name, name])}
        onChange={setShown}
      />
      <ol class="well" aria-label="Disassembly">
        {state.code.map(({ address, text }) => (
          <li key={address} aria-current={address === state.pc}>
            <span>{hexDigits(address, 6)}</span> {text}
          </li>
        ))}
      </ol>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard. */}
      <ul class={`well ${shown.toLowerCase()}-list`} aria-label={shown} tabIndex={0}>
        {entries[shown].map(([name, value], i) => (
          <li key={i}>
            <span>{name}</span> {value}
          </li>
        ))}
      </ul>
    </div>
  );
}
