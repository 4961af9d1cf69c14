/** Runs a graphics.h program as a user of the library does, and reads its picture. */
import { type Dialect, loadProgram, Machine, type MachineOptions } from "../../src/index.ts";

export interface PictureOptions extends MachineOptions {
  readonly dialect?: Dialect;
  readonly name?: string;
  readonly input?: string;
}

export function pictureOf(source: string | Uint8Array, options: PictureOptions = {}) {
  const { dialect, name = "test.c", input = "", ...machineOptions } = options;
  const machine = new Machine(loadProgram(name, source, { dialect }), machineOptions);
  machine.type(input);
  const { reason } = machine.run({ maxTimeNs: 5e9 });
  if (reason !== "done") throw new Error(`The run ended by ${reason}: ${machine.fault?.message}`);
  /** Pixel values as hexadecimal digits, with a dot for 0. */
  const block = (left: number, top: number, width = 8, height = 8) =>
    Array.from({ length: height }, (_, y) =>
      Array.from({ length: width }, (_, x) => machine.pixel(left + x, top + y).toString(16))
        .join("")
        .replaceAll("0", "."),
    );
  /** As 0xrrggbb. */
  const colourAt = (x: number, y: number) => {
    const { width, data } = machine.frameBuffer();
    return new DataView(data.buffer).getUint32(4 * (y * width + x)) >>> 8;
  };
  return { machine, block, colourAt, output: machine.output, warnings: machine.warnings };
}

/** A program whose `main` opens the screen and then has this body. */
export function drawing(body: string, before = ""): string {
  return `#include <graphics.h>\n#include <stdio.h>\n${before}
    int main(void) { int driver = DETECT, mode; initgraph(&driver, &mode, "");\n${body}\nreturn 0; }`;
}
