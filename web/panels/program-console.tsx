/** What the program prints, the field in which to answer it, and the answers that it was given last time. */
import { useEffect, useRef } from "preact/hooks";
import { useLatest, useStore } from "../control/hooks.ts";
import type { TypedInput } from "../control/typed-input.ts";
import type { InstrumentProps } from "../instruments/names.ts";
import { Switch } from "./controls.tsx";

export function ProgramConsole({ lab, desk }: InstrumentProps) {
  const { readout, consoleText = "" } = useLatest(lab) ?? {};
  const { typesAtEveryRun } = useStore(desk.typed);
  const output = useRef<HTMLPreElement>(null);
  useEffect(() => {
    output.current?.scrollTo(0, output.current.scrollHeight);
  }, [consoleText]);
  const isWaiting = readout?.awaitsKey ?? false;
  if (!consoleText && !isWaiting && !typesAtEveryRun) return null;

  const { offered } = desk.typed;
  const next = offered.at(0);
  const prompt = next
    ? `Type here, or press ↑ for ${next}`
    : "The program is waiting: type here, and press Enter";
  const onKeyDown = (event: KeyboardEvent & { currentTarget: HTMLInputElement }) => {
    const field = event.currentTarget;
    if (event.key === "Enter") {
      lab.type(`${field.value}\n`);
      field.value = "";
    } else if (event.key === "ArrowUp" && next !== undefined) {
      event.preventDefault();
      field.value = next;
    }
  };
  return (
    <div class="message console">
      {consoleText && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard.
        <pre role="log" aria-label="The program's text" tabIndex={0} ref={output}>
          {consoleText}
        </pre>
      )}
      <input
        aria-label="Input for the program"
        placeholder={isWaiting ? prompt : "Type to the program"}
        onKeyDown={onKeyDown}
      />
      {(typesAtEveryRun || (isWaiting && offered.length > 0)) && <LastInput typed={desk.typed} />}
    </div>
  );
}

function LastInput({ typed }: { typed: TypedInput }) {
  const { earlier, typesAtEveryRun } = typed.value;
  const { offered } = typed;
  const lines = (offered.length > 0 ? offered : earlier).join(" ↵ ");
  return (
    <fieldset class="last-input" aria-label="Input of the last run">
      <span class="caption">Last time</span>
      <code title={lines}>{lines}</code>
      <button type="button" disabled={offered.length === 0} onClick={() => typed.typeAgain()}>
        Type it again
      </button>
      <Switch label="Every run" checked={typesAtEveryRun} onChange={(on) => typed.typeAtEveryRun(on)} />
      <button type="button" aria-label="Forget this input" onClick={() => typed.forget()}>
        ×
      </button>
    </fieldset>
  );
}
