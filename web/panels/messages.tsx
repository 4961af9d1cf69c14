import { type ComponentChildren, Fragment } from "preact";
import { type Diagnostic, formatDiagnostic } from "../../src/input/diagnostics.ts";
import { useLatest, useRun, useStore } from "../control/hooks.ts";
import type { InstrumentProps } from "../instruments/names.ts";
import { MainChoice } from "./main-choice.tsx";
import { DeskNote, WrongEnding } from "./notes.tsx";
import { ProgramConsole } from "./program-console.tsx";
import { SavedFiles } from "./saved-files.tsx";

/** Less of the chosen speed than this is worth telling of. */
const KEEPING_UP = 0.9;

/** Below the tube: what went wrong, and the console. */
export function Messages({ lab, desk }: InstrumentProps) {
  const { error } = useRun(lab).context;
  const { notice } = useStore(lab.view);
  const readout = useLatest(lab)?.readout;

  const problem = error ?? readout?.fault;
  const warnings = readout?.warnings ?? [];
  const stoppedAt = readout?.stoppedAt;
  return (
    <div class="messages">
      <DeskNote desk={desk} />
      {(notice || problem) && (
        <div class="message error">
          <Scrolling role="alert">
            {notice && <Located diagnostic={notice} {...{ lab, desk }} />}
            {notice && problem && "\n"}
            {problem && <Located diagnostic={problem} {...{ lab, desk }} />}
          </Scrolling>
          {notice && (
            <button type="button" onClick={() => lab.tell(undefined)}>
              Dismiss
            </button>
          )}
        </div>
      )}
      {error && <WrongEnding desk={desk} error={error} />}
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
      <ProgramConsole lab={lab} desk={desk} />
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
