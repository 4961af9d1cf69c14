import { useState } from "preact/hooks";
import { hexDigits } from "../../src/base/hex.ts";
import type { Diagnostic } from "../../src/input/diagnostics.ts";
import { formatDuration } from "../../src/input/duration.ts";
import type { FrameRecord, ProcessorSection } from "../../src/trace/format.ts";
import { download } from "../control/download.ts";
import { useInspection, useLatest } from "../control/hooks.ts";
import type { ExportKind } from "../worker/inspect/exports.ts";
import type { InstrumentProps } from "./names.ts";
import { counted, Hint, Problem, Table } from "./parts.tsx";

const ROWS_SHOWN = 40;

const busy = (section?: ProcessorSection) =>
  section && `${Math.round(100 - (100 * section.idleCycles) / section.cycles)} %`;
const time = (durationNs?: number) => (durationNs === undefined ? undefined : formatDuration(durationNs, 3));

/** A column is shown where the machine has it. */
const COLUMNS: Record<string, (record: FrameRecord) => string | number | undefined> = {
  Frame: ({ frame }) => frame,
  Start: ({ startNs }) => formatDuration(startNs, 5),
  Hz: ({ refreshHz }) => refreshHz.toFixed(2),
  Lines: ({ raster }) => raster?.lines,
  Written: ({ frameBuffer }) => frameBuffer?.writes,
  "CRC-32": ({ frameBuffer }) => frameBuffer && hexDigits(frameBuffer.crc32),
  Tear: ({ frameBuffer }) => frameBuffer && (frameBuffer.tearLines[0] ?? "–"),
  Strokes: ({ vector, storage }) => (vector ?? storage)?.strokes,
  Erases: ({ storage }) => storage?.erases,
  Drawing: ({ vector }) => time(vector?.drawNs),
  Moving: ({ vector }) => time(vector?.moveNs),
  Switching: ({ vector }) => time(vector?.switchNs),
  CPU: ({ cpu }) => busy(cpu),
  Stalls: ({ cpu, raster }) => raster && cpu.stallCycles,
  "Display processor": ({ displayProcessor }) => busy(displayProcessor),
  "Flicker (estimate)": ({ flicker }) => (flicker.belowFusion ? "yes" : "no"),
};

/** A dump has neither a processor nor a frame buffer to write to. */
const NOT_OF_A_DUMP = ["Written", "Tear", "CPU", "Stalls"];

const EXPORTS: Record<ExportKind, [label: string, ending: string]> = {
  trace: ["Trace", ".jsonl"],
  vcd: ["VCD", ".vcd"],
  screen: ["Screen PNG", "-screen.png"],
  frameBuffer: ["Frame buffer PNG", "-pixels.png"],
};

export function TraceTable({ lab }: InstrumentProps) {
  const hasPixels = useLatest(lab)?.readout.traits.instruments.includes("frame buffer");
  const { value: records = [] } = useInspection(lab, "records", []);
  const [problem, setProblem] = useState<Diagnostic>();
  const columns = Object.entries(COLUMNS).filter(
    ([title, of]) =>
      !(lab.settings.program.dump && NOT_OF_A_DUMP.includes(title)) &&
      records.length > 0 &&
      of(records[0]) !== undefined,
  );
  const name = lab.settings.program.name.split(/[\\/]/).at(-1) ?? "";
  const stem = name.replace(/\.\w+$/, "");

  const save = async (kind: ExportKind) => {
    const { value, error } = await lab.inspect("exportFile", kind);
    setProblem(error);
    if (value) download(stem + EXPORTS[kind][1], value);
  };

  return (
    <>
      <div class="row">
        <span class="caption">Export</span>
        {(Object.keys(EXPORTS) as ExportKind[])
          .filter((kind) => hasPixels || kind !== "frameBuffer")
          .map((kind) => (
            <button
              key={kind}
              type="button"
              aria-label={`Export ${EXPORTS[kind][0]}`}
              onClick={() => save(kind)}
            >
              {EXPORTS[kind][0]}
            </button>
          ))}
      </div>
      <Problem error={problem} />
      <Table label="Frames, newest first" columns={columns.map(([title]) => title)}>
        {records
          .slice(-ROWS_SHOWN)
          .reverse()
          .map((record, row) => (
            <tr key={row}>
              {columns.map(([title, of]) => {
                const value = of(record);
                return <td key={title}>{typeof value === "number" ? counted(value) : value}</td>;
              })}
            </tr>
          ))}
      </Table>
      <Hint>
        The trace runs from power-on, for up to 3,600 frames, and passes{" "}
        <code>{`flyback check ${name} --against ${stem}.jsonl`}</code>. The VCD is of the last frame. Flicker
        is estimated by a formula; every other figure is counted.
      </Hint>
    </>
  );
}
