import { formatDiagnostic, InputError } from "../../src/input/diagnostics.ts";
import { Machine, type MachineOptions } from "../../src/machine/machine.ts";
import { followPlan } from "../../src/machine/run-plan.ts";
import { type Choices, resolveSetup } from "../../src/machine/setup.ts";
import { loadProgram } from "../../src/program/load.ts";
import type { FrameRecord } from "../../src/trace/format.ts";

export interface PixelWrite {
  readonly timeNs: number;
  readonly x: number;
  readonly y: number;
  readonly value: number;
}

/** A machine with `source` in it, a C program if it has a `main`, and lists of all that it puts out. */
export function boot(source: string, choices: Choices = {}, options: MachineOptions = {}) {
  const records: FrameRecord[] = [];
  const writes: PixelWrite[] = [];
  const warnings: string[] = [];
  const printed: number[] = [];
  const program = loadProgram(/\bmain\s*\(/.test(source) ? "test.c" : "test.df", source);
  const machine = new Machine(resolveSetup(choices), program, {
    onFrame: (record) => records.push(record),
    onPixel: (timeNs, x, y, value) => writes.push({ timeNs, x, y, value }),
    onConsole: (byte, isEcho) => isEcho || printed.push(byte),
    onWarning: ({ message }) => warnings.push(message),
    ...options,
  });
  return { machine, records, writes, warnings, output: () => Buffer.from(printed).toString() };
}

/** Runs as `flyback run` does, until a frame after the picture is done. */
export function runToEnd(source: string, choices: Choices = {}, input = "", options: MachineOptions = {}) {
  const booted = boot(source, choices, options);
  const steps = followPlan(booted.machine, { input, maxTimeNs: 30e9 });
  let step = steps.next();
  while (!step.done) step = steps.next();
  return { ...booted, ending: step.value };
}

/** The pixels that a display file writes, in order. */
export function pixelsOf(source: string, choices: Choices = {}): [x: number, y: number][] {
  return runToEnd(source, choices).writes.map(({ x, y }) => [x, y]);
}

/** As 0xrrggbb. */
export function colourAt(machine: Machine, x: number, y: number): number {
  const { width, data } = machine.visiblePage();
  return new DataView(data.buffer).getUint32(4 * (y * width + x)) >>> 8;
}

/** The first line of the message with which `action` refuses its input. */
export function refusalOf(action: () => unknown): string {
  try {
    action();
  } catch (error) {
    if (error instanceof InputError) return formatDiagnostic(error).split("\n")[0];
    throw error;
  }
  throw new Error("The input was accepted.");
}

/** A C program with Flyback's headers, whose `main` has this body. */
export function cProgram(body: string, before = ""): string {
  const headers = ["flyback", "display-file", "graphics", "stdio", "stdlib", "string"];
  return `${headers.map((name) => `#include <${name}.h>\n`).join("")}${before}\nint main(void) {\n${body}\nreturn 0;\n}\n`;
}
