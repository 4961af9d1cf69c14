import { useEffect, useMemo, useState } from "preact/hooks";
import type { SourceLine } from "../../src/debug/line-watch.ts";
import { formatDuration } from "../../src/input/duration.ts";
import { FIRMWARE_SOURCES, isEditable } from "../../src/program/firmware-sources.ts";
import { downloadFile } from "../control/download.ts";
import { useInspection, useLatest, useRun, useStore } from "../control/hooks.ts";
import { pasteOverFile } from "../control/paste.ts";
import { withFiles } from "../control/project-edits.ts";
import { Editor } from "../editor/editor.tsx";
import { firstPathOf, textOf, textPathsOf } from "../editor/program-text.ts";
import { editRoutine, FIRMWARE_FOLDER } from "../editor/routines.ts";
import { Icon } from "../layout/icons.tsx";
import { layout } from "../layout/layout.ts";
import { Select } from "../panels/controls.tsx";
import type { Step } from "../worker/protocol.ts";
import { BreakpointFields, ProcessorView } from "./debugger.tsx";
import { FileList } from "./file-list.tsx";
import type { InstrumentProps } from "./names.ts";
import { Hint, PickFields } from "./parts.tsx";

const ROUTINES = Object.keys(FIRMWARE_SOURCES).filter(isEditable);

export function Code({ lab, desk }: InstrumentProps) {
  const { program, firmware, opening } = useStore(desk);
  const { breakpoints, picked, shown, listsFiles = false, wantsCursor } = useStore(lab.view);
  useEffect(() => {
    if (wantsCursor) lab.view.update({ wantsCursor: false });
  }, [lab, wantsCursor]);
  const run = useRun(lab);
  const readout = useLatest(lab)?.readout;
  const [chosen, setChosen] = useState<"cpu" | "displayProcessor">();

  const textPaths = textPathsOf(program);
  const errors = [run.context.error, readout?.fault].flatMap((error) => error ?? []);
  const canShow = (path: string | undefined) =>
    path !== undefined &&
    (textPaths.includes(path) || ROUTINES.some((one) => FIRMWARE_FOLDER + one === path));
  const faultyFiles = errors.map(({ place }) => (typeof place === "object" ? place.file : undefined));
  const file = [shown?.file, ...faultyFiles].find(canShow) ?? firstPathOf(program);
  const routine = program.files.has(file) ? "" : file.slice(FIRMWARE_FOLDER.length);
  const contents = program.files.get(file) ?? firmware?.[routine] ?? FIRMWARE_SOURCES[routine];
  const text = useMemo(() => (canShow(file) ? textOf(file, contents) : undefined), [file, contents]);
  const showFile = (path: string) => lab.view.update({ shown: { file: path } });

  const isPlaying = run.matches({ ready: "playing" });
  const { value: processors } = useInspection(lab, "processors", isPlaying ? undefined : [file]);
  const { value: origin } = useInspection(lab, "whoDrew", picked && [picked], false);
  const drawnAt = picked && origin?.place;
  useEffect(() => drawnAt && lab.follow(drawnAt.file), [lab, picked, drawnAt?.file, drawnAt?.line]);
  const isDisplayFile = /\.df$/i.test(file);
  const processor = readout?.displayProcessor
    ? (chosen ?? (routine || isDisplayFile ? "displayProcessor" : "cpu"))
    : "cpu";
  const state = processors?.[processor];
  const currentLine = isDisplayFile
    ? processors?.displayFileLine
    : state?.calls.find((call) => call.file === file)?.line;

  // The debugger leaves the editor its room until there is something to see in it.
  const { isDebugging } = useStore(layout);
  const stopNs = readout?.stoppedWhy || readout?.fault ? readout.timeNs : undefined;
  useEffect(() => {
    if (stopNs !== undefined) layout.update({ isDebugging: true });
  }, [stopNs]);

  const lineCount = text?.split("\n").length ?? 0;
  const setLines = (lines: readonly number[]) => {
    const own: SourceLine[] = lines.map((line) => ({ file, line }));
    lab.view.update({
      breakpoints: {
        ...breakpoints,
        lines: [...breakpoints.lines.filter((other) => other.file !== file), ...own],
      },
    });
  };
  const edit = (edited: string) => {
    // Or the editor would turn to another file as soon as an error appeared there.
    if (shown?.file !== file || shown.line) showFile(file);
    if (routine) editRoutine(desk, routine, edited);
    else desk.edit({ program: withFiles(program, new Map([[file, edited]])) });
  };
  const stepButton = (label: string, step: Step) => (
    <button
      type="button"
      aria-label={`Step ${step.isBack ? "back " : ""}by ${step.unit}`}
      onClick={() => {
        layout.update({ isDebugging: true });
        lab.run.send({ type: "step", step });
      }}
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
            value={file}
            options={[
              ...(canShow(file) ? textPaths : [file, ...textPaths]).map((path) => [path, path] as const),
              ...ROUTINES.map(
                (path) =>
                  [
                    FIRMWARE_FOLDER + path,
                    `${path}${firmware?.[path] === undefined ? "" : " (edited)"}`,
                  ] as const,
              ),
            ]}
            onChange={showFile}
          />
          <button
            type="button"
            aria-expanded={listsFiles}
            onClick={() => lab.view.update({ listsFiles: !listsFiles })}
          >
            Files ({program.files.size})
          </button>
          <button type="button" onClick={() => downloadFile(file, contents)}>
            Save file
          </button>
          {firmware?.[routine] !== undefined && (
            <button type="button" onClick={() => editRoutine(desk, routine, FIRMWARE_SOURCES[routine])}>
              Revert
            </button>
          )}
        </div>
      </div>
      {listsFiles && <FileList desk={desk} />}
      {text !== undefined ? (
        <Editor
          key={`${opening} ${file}`}
          {...{ file, text, currentLine }}
          foundLine={[shown, drawnAt].find((place) => place?.file === file && place.line)?.line}
          errors={errors}
          warnings={readout?.warnings ?? []}
          breakpoints={breakpoints.lines.filter((line) => line.file === file).map(({ line }) => line)}
          onBreakpoints={setLines}
          onEdit={edit}
          onPasteOver={(pasted) => pasteOverFile(desk, file, pasted)}
          takesCursor={wantsCursor}
        />
      ) : (
        <Hint>This file is not source text. The firmware's routines can still be opened above.</Hint>
      )}
      {picked && origin !== undefined && (
        <p class="finding row" role="status">
          {origin ? (
            <>
              <span>
                <code>{origin.instruction ?? "A write by the CPU"}</code>
                {origin.place && `, from line ${origin.place.line} of ${origin.place.file}`}, at{" "}
                {formatDuration(origin.timeNs)}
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
      <div class="row spread">
        <button
          type="button"
          class="bare unfolds"
          aria-expanded={isDebugging}
          aria-controls="debugger"
          onClick={() => layout.update({ isDebugging: !isDebugging })}
        >
          Debugger <Icon name="down" />
        </button>
        <div class="buttons">
          {stepButton("◂", { unit: "source line", file, lineCount, isBack: true })}
          {stepButton("Line ▸", { unit: "source line", file, lineCount, isBack: false })}
          {stepButton("◂", { unit: "instruction", processor, isBack: true })}
          {stepButton("Instruction ▸", { unit: "instruction", processor, isBack: false })}
        </div>
      </div>
      <div id="debugger" class="debugger" hidden={!isDebugging}>
        <div class="row spread">
          <PickFields lab={lab} prompt="Who drew" />
          <BreakpointFields lab={lab} />
        </div>
        {state ? (
          <ProcessorView {...{ state, processor }} onProcessor={processors?.displayProcessor && setChosen} />
        ) : (
          <Hint>
            Edits are saved and run as you type. Click beside a line, or press F9, for a breakpoint. Pause to
            see inside the processors.
          </Hint>
        )}
      </div>
    </>
  );
}
