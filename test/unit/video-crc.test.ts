import CRC32 from "crc-32";
import { expect, test } from "vitest";
import { VideoCrc } from "../../src/displays/raster/instruments/video-crc.ts";
import { powerOnPalette } from "../../src/video/palette.ts";

test("runs of any length, and single colours, give the CRC-32 of their red, green and blue bytes", () => {
  const palette = powerOnPalette(8);
  const values = Uint8Array.from({ length: 80 }, (_, i) => 37 * i * i + i);
  const crc = new VideoCrc(palette);
  for (let end = 3; end <= values.length; end++) {
    palette[values[end - 1]] = Math.imul(end, 0x9e37_79b1) >>> 8;
    crc.setColour(values[end - 1], palette[values[end - 1]]);
    const colours = [...values.subarray(0, end)].map((value) => palette[value]);
    for (const colour of colours.slice(0, 3)) crc.addColour(colour);
    crc.addValues(new DataView(values.buffer), 3, end);
    const bytes = Uint8Array.from(colours.flatMap((colour) => [colour >> 16, colour >> 8, colour]));
    expect(crc.takeFrame()).toBe(CRC32.buf(bytes) >>> 0);
    crc.addColours(new DataView(bytes.buffer), 0, bytes.length);
    expect(crc.takeFrame()).toBe(CRC32.buf(bytes) >>> 0);
  }
});
