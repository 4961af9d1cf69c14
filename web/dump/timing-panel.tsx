/** Beside the tube, while a dump is open: what `flyback timing` would say of it. */
import { formatDuration } from "../../src/input/duration.ts";
import { planPlayback } from "../../src/signal/playback.ts";
import type { TimingFault, TimingReport } from "../../src/timing/report.ts";
import { rowsOf } from "../../src/timing/table.ts";
import { useStore } from "../control/hooks.ts";
import type { Lab } from "../control/lab.ts";
import type { InstrumentProps } from "../instruments/names.ts";
import { Hint, Problem } from "../instruments/parts.tsx";
import { dumpOf, type PlayedDump } from "./dump.ts";
import { progress } from "./open-dump.ts";
import { SignalChoice } from "./signal-choice.tsx";
import "./dump.css";

/** The scope shows what led up to the present, so the machine stops this far past a fault. */
const LINES_PAST_FAULT = 2.5;

export function TimingPanel({ lab, desk }: InstrumentProps) {
  const { program } = useStore(desk);
  const dump = dumpOf(program);
  if (!dump) return null;
  const played = dump.outcome?.played;
  return (
    <div class="timing">
      <div class="fields">
        {!dump.outcome && <Progress name={program.name} />}
        <Problem error={dump.outcome?.error} />
        {played && <Findings lab={lab} played={played} />}
      </div>
      <div class="fields">
        {played && <Figures report={played.report} />}
        {dump.file && <SignalChoice key={program.name} desk={desk} dump={dump} />}
      </div>
    </div>
  );
}

function Progress({ name }: { name: string }) {
  const { doing, bytes, ofBytes } = useStore(progress);
  const megabytes = (count: number) => (count / 1e6).toFixed(1);
  return (
    <label class="reading">
      {doing} {name}: {megabytes(bytes)} of {megabytes(ofBytes)} MB
      <progress value={bytes} max={ofBytes || 1} />
    </label>
  );
}

function Findings({ lab, played }: { lab: Lab; played: PlayedDump }) {
  const { report, analysis, isCutShort } = played;
  const { originNs, stretch, format } = planPlayback(played, played.standard);
  const playedNs = (dumpNs: number) => Math.max(0, (dumpNs - originNs) * stretch);
  const show = ({ timeNs }: TimingFault) => {
    lab.open("Scope");
    lab.goTo(Math.round(playedNs(timeNs) + LINES_PAST_FAULT * format.lineNs));
  };
  const count = report.faults.length;
  const verdict = count === 0 ? "no fault found" : `${count} ${count === 1 ? "fault" : "faults"}`;
  return (
    <>
      <p class={count > 0 ? "verdict faulty" : "verdict"} role="status">
        {report.mode ?? "No mode"}: {verdict}
      </p>
      <ul class="faults">
        {report.faults.map((fault) => (
          <li key={fault.code} class="fault">
            <div class="row spread">
              <code>{fault.code}</code>
              {fault.timeNs < analysis.endNs && (
                <button
                  type="button"
                  aria-label={`Show on the scope: ${fault.code}`}
                  onClick={() => show(fault)}
                >
                  Show on the scope
                </button>
              )}
            </div>
            {asSentence(fault.message)}
          </li>
        ))}
        {report.warnings.map((warning) => (
          <li key={warning}>{asSentence(warning)}</li>
        ))}
      </ul>
      {isCutShort && (
        <Hint>
          Only the first {formatDuration(playedNs(analysis.endNs), 3)} are played, as the page keeps 8 million
          changes. The report is of the whole dump.
        </Hint>
      )}
    </>
  );
}

/** One that starts with the name of a file or a signal is left as it is spelt. */
function asSentence(text: string): string {
  return text.replace(/^[a-z](?=[a-z]* )/, (letter) => letter.toUpperCase()).replace(/(?<![.?])$/, ".");
}

function Figures({ report }: { report: TimingReport }) {
  const rows = rowsOf(report);
  return (
    <table aria-label="Measured figures, and the standard's">
      <thead>
        <tr>
          <td />
          <th scope="col">Measured</th>
          <th scope="col">Standard</th>
        </tr>
      </thead>
      {[...new Set(rows.map(({ group }) => group))].map((group) => (
        <tbody key={group}>
          {group && (
            <tr>
              <th scope="rowgroup" colSpan={3}>
                {group}
              </th>
            </tr>
          )}
          {rows
            .filter((row) => row.group === group)
            .map(({ name, measured, standard, remark }) => (
              <tr key={name} data-remark={remark}>
                <th scope="row">{name}</th>
                <td>
                  {remark && <small>{remark} </small>}
                  {measured}
                </td>
                <td>{standard}</td>
              </tr>
            ))}
        </tbody>
      ))}
    </table>
  );
}
