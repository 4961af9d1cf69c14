import { useEffect, useRef } from "preact/hooks";
import { FIRMWARE_SOURCES } from "../../src/program/firmware-sources.ts";
import { useInspection, useStore } from "../control/hooks.ts";
import { Editor } from "../editor/editor.tsx";
import { editRoutine, FIRMWARE_FOLDER } from "../editor/routines.ts";
import { Select } from "../panels/controls.tsx";
import { type Exercises, exercises } from "./exercises.ts";
import type { InstrumentProps } from "./names.ts";
import { NumbersField } from "./numbers-field.tsx";
import { Problem, Table } from "./parts.tsx";
import { PixelGrid } from "./pixel-grid.tsx";

/** Of a longer table, only the rows around the present one are laid out. */
const ROWS_EACH_SIDE = 150;

export function Steps({ lab, desk }: InstrumentProps) {
  const { firmware, opening } = useStore(desk);
  const { value: offered = [] } = useInspection(lab, "stepExercises", [], false);
  const { algorithm: choice, numbers, row: wantedRow } = useStore(exercises).table;
  const change = (changes: Partial<Exercises["table"]>) =>
    exercises.update({ table: { ...exercises.value.table, ...changes } });
  const setRow = (row: number) => change({ row });
  const named = (name: string) => offered.find((one) => `${one.primitive} ${one.algorithm}` === name);
  const exercise = named(choice);
  /** By their names, so that two algorithms for one shape are tried on the same numbers. */
  const lastNumbers = useRef(new Map<string | undefined, readonly number[]>()).current;
  const choose = (algorithm: string) => {
    const { operands, example = [] } = named(algorithm) ?? {};
    lastNumbers.set(exercise?.operands, numbers);
    change({ algorithm, numbers: lastNumbers.get(operands) ?? example, row: 0 });
  };
  const { value, error } = useInspection(
    lab,
    "stepTable",
    exercise && [exercise.primitive, exercise.algorithm, [...numbers], firmware],
    false,
  );
  // While an edit does not compile, the last table stays, and with it the editor.
  const lastGood = useRef(value);
  lastGood.current = value ?? lastGood.current;
  const table = lastGood.current;
  const rows = table?.rows ?? [];
  const index = Math.min(wantedRow, rows.length - 1);
  const row = rows.at(index);
  const current = useRef<HTMLTableRowElement>(null);
  useEffect(() => {
    current.current?.scrollIntoView({ block: "nearest" });
  }, [index]);
  if (!exercise) return null;

  const first = Math.max(0, index - ROWS_EACH_SIDE);
  return (
    <>
      <div class="row">
        <Select
          label="Algorithm"
          isBare
          value={choice}
          options={offered.map(({ primitive, algorithm }) => [
            `${primitive} ${algorithm}`,
            `${primitive}: ${algorithm}`,
          ])}
          onChange={choose}
        />
        <NumbersField
          key={exercise.operands}
          names={exercise.operands}
          numbers={numbers}
          onChange={(next) => change({ numbers: next })}
        />
        <div class="row">
          <button
            type="button"
            aria-label="Previous step"
            disabled={index <= 0}
            onClick={() => setRow(index - 1)}
          >
            ◂
          </button>
          <button
            type="button"
            class="primary"
            aria-label="Next step"
            disabled={index >= rows.length - 1}
            onClick={() => setRow(index + 1)}
          >
            Next ▸
          </button>
        </div>
      </div>
      <Problem error={error} />
      {table && (
        <>
          <div class="step-view">
            <PixelGrid
              label="The pixels so far, the candidates and the true curve"
              extent={[
                ...table.curve.flat(),
                ...table.startPixels,
                ...rows.flatMap(({ candidates }) => candidates),
              ]}
              pixels={{
                drawn: [...table.startPixels, ...rows.slice(0, index).flatMap(({ pixels }) => pixels)],
                chosen: row?.pixels ?? [],
                candidate: row?.candidates ?? [],
              }}
              lines={{ true: table.curve, left: row?.outline ? [row.outline] : [] }}
            />
            <Table label="Step table" columns={table.columns}>
              {rows.slice(first, index + ROWS_EACH_SIDE).map(({ values }, i) => (
                <tr
                  key={first + i}
                  ref={first + i === index ? current : undefined}
                  aria-current={first + i === index}
                  onClick={() => setRow(first + i)}
                >
                  {values.map((cell, column) => (
                    <td key={table.columns[column]}>{cell}</td>
                  ))}
                </tr>
              ))}
            </Table>
          </div>
          <p class="finding" role="status">
            {row?.decision ?? "There is no step to take."}
          </p>
          <Editor
            key={`${opening} ${table.file}`}
            file={FIRMWARE_FOLDER + table.file}
            text={firmware?.[table.file] ?? FIRMWARE_SOURCES[table.file]}
            currentLine={value && row?.line}
            errors={error ? [error] : []}
            onEdit={(text) => editRoutine(desk, table.file, text)}
          />
        </>
      )}
    </>
  );
}
