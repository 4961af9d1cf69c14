import { viewOf } from "../../devices/camera/optics.ts";
import type { Exposure } from "../../devices/screen.ts";
import type { Stroke } from "../../devices/signals.ts";
import { RasterDisplay } from "../../src/displays/raster/raster-display.ts";
import { formatDiagnostic, InputError } from "../../src/input/diagnostics.ts";
import { Hardware, type HardwareOptions } from "../../src/machine/hardware.ts";
import { loadProgram } from "../../src/program/load.ts";
import { finish, inputsOf, runToEnd as toEnd } from "../../src/scheduling/run-plan.ts";
import { type Choices, resolveSetup } from "../../src/setup/setup.ts";
import type { FrameRecord } from "../../src/trace/format.ts";

export interface PixelWrite {
  readonly timeNs: number;
  readonly x: number;
  readonly y: number;
  readonly value: number;
}

/** A machine with `source` in it, a C program if it has a `main` and a Tektronix stream if it is bytes, and lists of all that it puts out. */
export function boot(source: string | Uint8Array, choices: Choices = {}, options: HardwareOptions = {}) {
  const records: FrameRecord[] = [];
  const writes: PixelWrite[] = [];
  const warnings: string[] = [];
  const printed: number[] = [];
  const strokes: Stroke[] = [];
  const name = typeof source !== "string" ? "test.tek" : /\bmain\s*\(/.test(source) ? "test.c" : "test.df";
  const program = loadProgram(name, source);
  const machine = new Hardware(resolveSetup(choices), program, {
    onFrame: (record) => records.push(record),
    onPixel: (timeNs, x, y, value) => writes.push({ timeNs, x, y, value }),
    onStroke: (stroke) => strokes.push(stroke),
    onConsole: (byte, isEcho) => isEcho || printed.push(byte),
    onWarning: ({ message }) => warnings.push(message),
    ...options,
  });
  return { machine, records, writes, strokes, warnings, output: () => Buffer.from(printed).toString() };
}

/** Runs as `flyback run` does, until a frame after the picture is done. */
export function runToEnd(
  source: string | Uint8Array,
  choices: Choices = {},
  input = "",
  options: HardwareOptions = {},
) {
  const booted = boot(source, choices, options);
  booted.machine.schedule(...inputsOf({ input }));
  return { ...booted, ending: finish(toEnd(booted.machine, { maxTimeNs: 60e9 })) };
}

/** The pixels that a display file writes, in order. */
export function pixelsOf(source: string, choices: Choices = {}): [x: number, y: number][] {
  return runToEnd(source, choices).writes.map(({ x, y }) => [x, y]);
}

/** As 0xrrggbb. */
export function colourAt(machine: Hardware, x: number, y: number): number {
  const { width, data } = pageOf(machine);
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

export function rasterOf({ board: { display } }: Hardware): RasterDisplay {
  if (!(display instanceof RasterDisplay)) throw new Error("Not a raster machine.");
  return display;
}

/** The page on show, as RGBA. */
export function pageOf(machine: Hardware) {
  return machine.need(machine.board.inspector.page, "frame buffer").image();
}

/** A machine with a screen, and the means to expose it between any two later times. */
export function camera(source: string, choices: Choices) {
  const booted = boot(source, choices);
  const { machine } = booted;
  const screen = machine.connectScreen();
  const runTo = (timeNs: number) => machine.run({ timeNs: Math.round(timeNs) - machine.timeNs });
  const expose = (startNs: number, endNs: number): Exposure => {
    runTo(startNs);
    screen.openShutter(machine.timeNs);
    runTo(endNs);
    const exposure = screen.closeShutter(machine.timeNs);
    return {
      ...exposure,
      layers: exposure.layers.map((layer) => ({ ...layer, light: layer.light.slice() })),
    };
  };
  return { ...booted, screen, expose };
}

export function total(light: Float32Array): number {
  return light.reduce((sum, cell) => sum + cell, 0);
}

/** How a tube with its knobs at normal is seen. */
export const TUBE = viewOf({ aspect: 4 / 3, size: 1, surface: "lines" });
