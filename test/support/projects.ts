import { encode as encodePng } from "fast-png";
import { encode as encodeJpeg } from "jpeg-js";
import { GifWriter } from "omggif";
import { type Files, loadProgram, Machine, type MachineOptions } from "../../src/index.ts";
import { cProgram } from "./machines.ts";

/** A machine that has run a `main` with this body to its end, in a folder with these files. */
export function runWithFiles(body: string, files: Files = {}, options: MachineOptions = {}): Machine {
  const machine = new Machine(loadProgram("main.c", cProgram(body), { files }), options);
  machine.run();
  return machine;
}

/** As 0xrrggbb. */
export function coloursOf(machine: Machine): (x: number, y: number) => number {
  const { width, data } = machine.frameBuffer();
  return (x, y) => new DataView(data.buffer).getUint32(4 * (y * width + x)) >>> 8;
}

export const firstLines = (messages: readonly string[]) => messages.map((message) => message.split("\n")[0]);

/** A square picture in each format, with `colourAt` giving 0xrrggbb. A GIF takes the first 256 colours. */
export function pictureFiles(side: number, colourAt: (x: number, y: number) => number) {
  const colours = Array.from({ length: side * side }, (_, at) => colourAt(at % side, Math.floor(at / side)));
  const data = Uint8Array.from(colours.flatMap((rgb) => [rgb >> 16, rgb >> 8, rgb, 255]));
  const picture = { width: side, height: side, data };

  const table = [...new Set(colours)].slice(0, 256);
  const gif = new Uint8Array(2048 + 2 * colours.length);
  const writer = new GifWriter(gif, side, side, {
    palette: Array.from({ length: 256 }, (_, i) => table[i] ?? 0),
  });
  writer.addFrame(
    0,
    0,
    side,
    side,
    colours.map((rgb) => Math.max(0, table.indexOf(rgb))),
  );

  // A BITMAPINFOHEADER for 32 bits a pixel, whose negative height means rows from the top.
  const words = [
    54 + 4 * colours.length,
    0,
    54,
    40,
    side,
    -side,
    1 | (32 << 16),
    0,
    0,
    0,
    0,
    0,
    0,
    ...colours,
  ];
  return {
    bmp: Uint8Array.from([0x42, 0x4d, ...new Uint8Array(Int32Array.from(words).buffer)]),
    png: encodePng({ ...picture, channels: 4 }),
    jpg: new Uint8Array(encodeJpeg(picture, 100).data),
    gif: gif.slice(0, writer.end()),
  };
}
