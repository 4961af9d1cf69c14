/**
 * The comments in a routine that say what to put in its table. `step:` starts a row and `then:` adds to
 * it, each with the values that the variables have just before the statement on its line.
 */
import { callFrames, readVariable, type Variable, type VariableValue } from "../compiler/index.ts";
import { InputError, type Place } from "../input/diagnostics.ts";
import { quoted, suggest } from "../input/suggest.ts";
import type { ExerciseRun } from "./exercise-run.ts";
import type { Point, Reading } from "./table.ts";

export interface Marker {
  readonly startsRow: boolean;
  readonly address: number;
  readonly line: number;
  /** What follows a semicolon. */
  readonly note: string;
  readonly fields: readonly { readonly column: string; read(): Reading }[];
}

const MARKER = /(?:\/\*|\/\/)\s*(step|then):([^;*]*)(?:;([^*]*))?/;
/** `p`, `x=column`, or `output=out[first:kept]`. */
const FIELD = /^(?:(\w+)=)?(\w+)(?:\[(\w+):(\w+)\])?$/;
const MOST_ITEMS = 400;

/** `file` is the name under which `text` was compiled. */
export function findMarkers(run: ExerciseRun, file: string, text: string): Marker[] {
  const markers = text.split("\n").flatMap((lineText, index) => {
    const match = MARKER.exec(lineText);
    if (!match) return [];
    const [, kind, fields, note = ""] = match;
    const place = { file, line: index + 1, column: match.index + 1, lineText };
    const [address] = run.program.debug.addressesOf(file, place.line);
    if (address === undefined)
      throw new InputError(
        `a '${kind}:' comment must be on the line of a statement that is carried out`,
        place,
      );
    return {
      startsRow: kind === "step",
      address,
      line: place.line,
      note: note.trim(),
      fields: (fields.match(/[^\s,]+/g) ?? []).map((field) => bindField(run, field, address, place)),
    };
  });
  if (markers.some(({ startsRow }) => startsRow)) return markers;
  throw new InputError(
    "a step table needs a comment such as /* step: p x y */ on a statement in the loop",
    file,
  );
}

function bindField({ program: { debug }, core }: ExerciseRun, field: string, address: number, place: Place) {
  const [, column, name, from, to] = FIELD.exec(field) ?? [];
  if (name === undefined)
    throw new InputError(`${quoted(field)} is not a column; write name, column=name or name[from:to]`, place);

  const variables = debug.variablesAt(address);
  const find = (wanted: string): Variable => {
    const variable = variables.find((each) => each.name === wanted);
    if (variable) return variable;
    const hint = suggest(
      wanted,
      variables.map((each) => each.name),
    );
    throw new InputError(
      `the step table needs ${quoted(wanted)}, which is not a variable here${hint}`,
      place,
    );
  };
  const processor = {
    get pc() {
      return core.pc;
    },
    x: core.x,
    floatWords: core.float.registers.words,
    peekWord: (at: number) => core.peekWord(at),
  };
  const read = (variable: Variable, limit?: number) =>
    readVariable(variable, callFrames(debug, processor, 1)[0], processor, limit);
  const item = (value: VariableValue): number | Point => {
    if (typeof value === "number" || typeof value === "bigint") return Number(value);
    if (value && "x" in value && "y" in value) return [Number(value.x), Number(value.y)];
    throw new InputError(
      `a table can show a number, a point, or part of an array; ${quoted(field)} is none`,
      place,
    );
  };

  const variable = find(name);
  if (from === undefined) return { column: column ?? name, read: () => item(read(variable)) };
  const bounds = [from, to].map((bound) => (/^\d/.test(bound) ? Number(bound) : find(bound)));
  const readItems = () => {
    const [start, end] = bounds.map((bound) => (typeof bound === "number" ? bound : Number(read(bound))));
    // A point counts as three values.
    const values = read(variable, 3 * Math.min(end, MOST_ITEMS) + 1);
    if (!Array.isArray(values)) throw new InputError(`${quoted(name)} is not an array`, place);
    return { items: values.slice(start, Math.min(end, MOST_ITEMS)).map(item) };
  };
  return { column: column ?? name, read: readItems };
}
