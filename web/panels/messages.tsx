import { useEffect, useRef } from "preact/hooks";
import { formatDiagnostic } from "../../src/input/diagnostics.ts";
import { useLatest, useRun, useStore } from "../control/hooks.ts";
import type { Lab } from "../control/lab.ts";

/** Less of the chosen speed than this is worth telling of. */
const KEEPING_UP = 0.9;

/** Below the tube: what went wrong, and the console. */
export function Messages({ lab }: { lab: Lab }) {
  const { error } = useRun(lab).context;
  const { notice } = useStore(lab.view);
  const { readout, consoleText = "" } = useLatest(lab) ?? {};
  const output = useRef<HTMLPreElement>(null);
  useEffect(() => {
    output.current?.scrollTo(0, output.current.scrollHeight);
  }, [consoleText]);

  const problem = notice ?? error ?? readout?.fault;
  const warnings = readout?.warnings ?? [];
  return (
    <div class="messages">
      {problem && (
        <div class="message error">
          <Scrolling role="alert">{formatDiagnostic(problem)}</Scrolling>
          {notice && (
            <button type="button" onClick={() => lab.tell(undefined)}>
              Dismiss
            </button>
          )}
        </div>
      )}
      {warnings.length > 0 && (
        <div class="message warning">
          <Scrolling role="status">
            {warnings.map((warning) => formatDiagnostic(warning)).join("\n")}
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
      {readout?.stoppedWhy && <p class="hint">Stopped {readout.stoppedWhy}.</p>}
      {readout && readout.keptUp < KEEPING_UP && (
        <p class="hint">This computer cannot keep up, so the machine is running slower than chosen.</p>
      )}
    </div>
  );
}

function Scrolling({ role, children }: { role: "alert" | "status"; children: string }) {
  return (
    <pre role={role} tabIndex={0}>
      {children}
    </pre>
  );
}
