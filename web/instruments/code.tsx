import { useState } from "preact/hooks";
import type { SourceLine } from "../../src/debug/line-watch.ts";
import { formatDuration } from "../../src/input/duration.ts";
import { FIRMWARE_SOURCES, isEditable } from "../../src/program/firmware-sources.ts";
import { drafts } from "../control/desk.ts";
import { download } from "../control/download.ts";
import { useInspection, useLatest, useRun, useStore } from "../control/hooks.ts";
import { Editor } from "../editor/editor.tsx";
import { editRoutine, FIRMWARE_FOLDER } from "../editor/routines.ts";
import { Select } from "../panels/controls.tsx";
import type { Step } from "../worker/protocol.ts";
import { BreakpointFields, ProcessorView } from "./debugger.tsx";
import type { InstrumentProps } from "./names.ts";
import { Hint, PickFields } from "./parts.tsx";

const ROUTINES = Object.keys(FIRMWARE_SOURCES).filter(isEditable);

export function Code({ lab, desk }: InstrumentProps) {
  const { program, firmware, draft, opening } = useStore(desk);
  const { breakpoints, picked } = useStore(lab.view);
  const run = useRun(lab);
  const readout = useLatest(lab)?.readout;
  const [routine, setRoutine] = useState("");
  const [chosen, setChosen] = useState<"cpu" | "displayProcessor">();

  const file = routine ? FIRMWARE_FOLDER + routine : program.name;
  const text = routine ? (firmware?.[routine] ?? FIRMWARE_SOURCES[routine]) : program.contents;
  const isPlaying = run.matches({ ready: "playing" });
  const { value: processors } = useInspection(lab, "processors", isPlaying ? undefined : [file]);
  const { value: origin } = useInspection(lab, "whoDrew", picked && [picked], false);
  const isDisplayFile = /\.df$/i.test(file);
  const processor = readout?.displayProcessor
    ? (chosen ?? (routine || isDisplayFile ? "displayProcessor" : "cpu"))
    : "cpu";
  const state = processors?.[processor];
  const currentLine = isDisplayFile
    ? processors?.displayFileLine
    : state?.calls.find((call) => call.file === file)?.line;

  const lineCount = typeof text === "string" ? text.split("\n").length : 0;
  const setLines = (lines: readonly number[]) => {
    const own: SourceLine[] = lines.map((line) => ({ file, line }));
    lab.view.update({
      breakpoints: {
        ...breakpoints,
        lines: [...breakpoints.lines.filter((other) => other.file !== file), ...own],
      },
    });
  };
  const stepButton = (label: string, step: Step) => (
    <button
      type="button"
      aria-label={`Step ${step.isBack ? "back " : ""}by ${step.unit}`}
      onClick={() => lab.run.send({ type: "step", step })}
    >
      {label}
    </button>
  );

  return (
    <>
      <div class="row spread">
        <div class="row">
          <Select
            label="File"
            isBare
            value={routine}
            options={[
              ["", program.name],
              ...ROUTINES.map(
                (path) => [path, `${path}${firmware?.[path] === undefined ? "" : " (edited)"}`] as const,
              ),
            ]}
            onChange={setRoutine}
          />
          <button
            type="button"
            onClick={() =>
              download(
                file.split(/[\\/]/).at(-1) ?? file,
                new Blob([typeof text === "string" ? text : text.slice()]),
              )
            }
          >
            Save file
          </button>
          {firmware?.[routine] !== undefined && (
            <button type="button" onClick={() => editRoutine(desk, routine, FIRMWARE_SOURCES[routine])}>
              Revert
            </button>
          )}
          {draft && !routine && (
            <button
              type="button"
              onClick={() => {
                if (!confirm(`Delete your saved edit of ${draft.name}?`)) return;
                drafts.remove(draft);
                desk.update({ draft: undefined });
              }}
            >
              Delete edit
            </button>
          )}
        </div>
        <div class="row">
          {stepButton("◂", { unit: "source line", file, lineCount, isBack: true })}
          {stepButton("Line ▸", { unit: "source line", file, lineCount, isBack: false })}
          {stepButton("◂", { unit: "instruction", processor, isBack: true })}
          {stepButton("Instruction ▸", { unit: "instruction", processor, isBack: false })}
        </div>
      </div>
      {typeof text === "string" && !/\.(tek|plt)$/i.test(file) ? (
        <Editor
          key={`${opening} ${file}`}
          {...{ file, text, currentLine }}
          foundLine={origin?.place?.file === file ? origin.place.line : undefined}
          errors={[run.context.error, readout?.fault].flatMap((error) => error ?? [])}
          warnings={readout?.warnings ?? []}
          breakpoints={breakpoints.lines.filter((line) => line.file === file).map(({ line }) => line)}
          onBreakpoints={setLines}
          onEdit={(contents) =>
            routine ? editRoutine(desk, routine, contents) : desk.edit({ program: { ...program, contents } })
          }
        />
      ) : (
        <Hint>This file is not source text. The firmware's routines can still be opened above.</Hint>
      )}
      <div class="row spread">
        <PickFields lab={lab} prompt="Who drew" />
        <BreakpointFields lab={lab} />
      </div>
      {picked && origin !== undefined && (
        <p class="finding row" role="status">
          {origin ? (
            <>
              <span>
                <code>{origin.instruction ?? "A write by the CPU"}</code>
                {origin.place && `, from line ${origin.place.line}`}, at {formatDuration(origin.timeNs)}
              </span>
              <button type="button" onClick={() => lab.goTo(origin.timeNs + 1)}>
                Go to that moment
              </button>
            </>
          ) : (
            "Nothing has been drawn there."
          )}
        </p>
      )}
      {state ? (
        <ProcessorView {...{ state, processor }} onProcessor={processors?.displayProcessor && setChosen} />
      ) : (
        <Hint>
          Edits are saved and run as you type. Click beside a line, or press F9, for a breakpoint. Pause to
          see inside the processors.
        </Hint>
      )}
    </>
  );
}
