/** What a debugger shows of a stopped processor. */

import type { SourceFrame } from "../base/executable.ts";
import { callFrames, readVariable, type VariableValue } from "../compiler/index.ts";
import type { Processor } from "../processor/processor.ts";
import { disassembleWord, REGISTER_NAMES } from "./disassemble.ts";
import { type Activity, activityOf, debugOf } from "./glance.ts";

const MOST_FRAMES = 12;
const MOST_VALUES = 24;
const MOST_GLOBALS = 30;

export interface ProcessorState {
  readonly pc: number;
  readonly activity: Activity;
  readonly registers: readonly (readonly [name: string, value: number])[];
  readonly code: readonly { readonly address: number; readonly text: string }[];
  /** Innermost first. */
  readonly calls: readonly SourceFrame[];
  readonly variables: readonly (readonly [name: string, value: string])[];
}

/** The variables are those of the innermost call that is in `file`, or else of the innermost that has any. */
export function processorState(processor: Processor, file?: string): ProcessorState {
  const { core, executable } = processor;
  const pc = core.fault?.pc ?? core.pc;
  const view = {
    pc,
    x: core.x,
    floatWords: core.float.registers.words,
    peekWord: (at: number) => core.peekWord(at),
  };
  const code = Array.from({ length: 9 }, (_, i) => pc + 4 * (i - 3)).flatMap((address) => {
    const word = core.peekWord(address);
    return word === undefined ? [] : [{ address, text: disassembleWord(word, address) }];
  });

  const debug = debugOf(executable)?.debug;
  const frames = debug ? callFrames(debug, view, MOST_FRAMES) : [];
  const frame =
    frames.find(({ address }) => debug?.locate(address).some((place) => place.file === file)) ??
    frames.find(({ address }) => debug?.variablesAt(address).length);
  const inScope =
    debug && frame ? [...debug.variablesAt(frame.address), ...debug.globals().slice(0, MOST_GLOBALS)] : [];
  return {
    pc,
    activity: activityOf(processor),
    registers: REGISTER_NAMES.map((name, i) => [name, core.x[i]] as const).slice(1),
    code,
    calls: executable?.backtrace(view, MOST_FRAMES) ?? [],
    variables: frame
      ? inScope.map((variable) => [variable.name, show(readVariable(variable, frame, view, MOST_VALUES))])
      : [],
  };
}

function show(value: VariableValue): string {
  if (value === undefined) return "?";
  if (Array.isArray(value)) return `[${value.map(show).join(", ")}]`;
  if (typeof value === "object")
    return `{${Object.entries(value)
      .map(([name, member]) => `${name}: ${show(member)}`)
      .join(", ")}}`;
  return typeof value === "number" && !Number.isInteger(value)
    ? `${Number(value.toPrecision(7))}`
    : `${value}`;
}
