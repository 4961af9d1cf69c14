import { type ComponentChildren, Fragment } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { type Diagnostic, formatDiagnostic } from "../../src/input/diagnostics.ts";
import { useLatest, useRun, useStore } from "../control/hooks.ts";
import type { InstrumentProps } from "../instruments/names.ts";
import { MainChoice } from "./main-choice.tsx";
import { SavedFiles } from "./saved-files.tsx";

/** Less of the chosen speed than this is worth telling of. */
const KEEPING_UP = 0.9;

/** Below the tube: what went wrong, and the console. */
export function Messages({ lab, desk }: InstrumentProps) {
  const { error } = useRun(lab).context;
  const { notice } = useStore(lab.view);
  const { readout, consoleText = "" } = useLatest(lab) ?? {};
  const output = useRef<HTMLPreElement>(null);
  useEffect(() => {
    output.current?.scrollTo(0, output.current.scrollHeight);
  }, [consoleText]);

  const problem = notice ?? error ?? readout?.fault;
  const warnings = readout?.warnings ?? [];
  const stoppedAt = readout?.stoppedAt;
  return (
    <div class="messages">
      {problem && (
        <div class="message error">
          <Scrolling role="alert">
            <Located diagnostic={problem} {...{ lab, desk }} />
          </Scrolling>
          {notice && (
            <button type="button" onClick={() => lab.tell(undefined)}>
              Dismiss
            </button>
          )}
        </div>
      )}
      <MainChoice lab={lab} desk={desk} />
      {warnings.length > 0 && (
        <div class="message warning">
          <Scrolling role="status">
            {warnings.map((warning, i) => (
              <Fragment key={i}>
                {i > 0 && "\n"}
                <Located diagnostic={warning} {...{ lab, desk }} />
              </Fragment>
            ))}
          </Scrolling>
        </div>
      )}
      {(consoleText || readout?.awaitsKey) && (
        <div class="message console">
          {consoleText && (
            // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard.
            <pre role="log" aria-label="The program's text" tabIndex={0} ref={output}>
              {consoleText}
            </pre>
          )}
          <input
            aria-label="Input for the program"
            placeholder={
              readout?.awaitsKey
                ? "The program is waiting: type here, and press Enter"
                : "Type to the program"
            }
            onKeyDown={({ key, currentTarget }) => {
              if (key !== "Enter") return;
              lab.type(`${currentTarget.value}\n`);
              currentTarget.value = "";
            }}
          />
        </div>
      )}
      <SavedFiles lab={lab} />
      {readout?.stoppedWhy && (
        <p class="hint">
          Stopped {readout.stoppedWhy}
          {stoppedAt && `, in ${stoppedAt.file} at line ${stoppedAt.line}`}.
        </p>
      )}
      {readout && readout.keptUp < KEEPING_UP && (
        <p class="hint">This computer cannot keep up, so the machine is running slower than chosen.</p>
      )}
    </div>
  );
}

/** A message whose place, if the editor has that file, is the way there. */
function Located({ diagnostic, lab, desk }: InstrumentProps & { diagnostic: Diagnostic }) {
  const { program, firmware = {} } = useStore(desk);
  const { place } = diagnostic;
  const text = formatDiagnostic(diagnostic);
  const canShow = (file: string) =>
    program.files.has(file) || Object.hasOwn(firmware, file.replace("firmware/", ""));
  if (typeof place !== "object" || !canShow(place.file)) return <>{text}</>;
  const heading = `${place.file}:${place.line}:${place.column}`;
  return (
    <>
      <button type="button" class="place" title="Show in the editor" onClick={() => lab.show(place)}>
        {heading}
      </button>
      {text.slice(heading.length)}
    </>
  );
}

function Scrolling({ role, children }: { role: "alert" | "status"; children: ComponentChildren }) {
  return (
    <pre role={role} tabIndex={0}>
      {children}
    </pre>
  );
}
