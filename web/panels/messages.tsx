import { useEffect, useRef } from "preact/hooks";
import { useLatest, useRun } from "../control/hooks.ts";
import type { Lab } from "../control/lab.ts";

/** Below the tube: what went wrong, and what the program has printed. */
export function Messages({ lab }: { lab: Lab }) {
  const { error } = useRun(lab).context;
  const { readout, consoleText = "" } = useLatest(lab) ?? {};
  const output = useRef<HTMLPreElement>(null);
  useEffect(() => output.current?.scrollTo(0, output.current.scrollHeight), [consoleText]);

  const warnings = readout?.warnings ?? [];
  const problem = error ?? readout?.fault;
  return (
    <div class="messages">
      {problem && (
        <pre class="message error" role="alert">
          {problem}
        </pre>
      )}
      {warnings.length > 0 && (
        <pre class="message warning" role="status">
          {warnings.join("\n")}
        </pre>
      )}
      {consoleText && (
        <pre class="message" role="log" aria-label="The program's text" ref={output}>
          {consoleText}
        </pre>
      )}
      {readout?.awaitsKey && <p class="hint">The program is waiting for a key: click the tube and type.</p>}
      {readout && readout.keptUp < 0.9 && (
        <p class="hint">This computer cannot keep up, so the machine is running slower than chosen.</p>
      )}
    </div>
  );
}
