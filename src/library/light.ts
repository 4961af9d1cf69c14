import { develop } from "../../devices/camera/develop.ts";
import type { RgbaImage } from "../../devices/camera/image.ts";
import { photograph } from "../../devices/camera/photograph.ts";
import type { Exposure } from "../../devices/screen.ts";

/** The light given off between two instants. */
export interface Light {
  /** Linear red, green and blue at a place from 0 to 1 each way, from the top left. A white picture gives at most about 1. */
  at(u: number, v: number): [red: number, green: number, blue: number];
  photograph(width?: number): RgbaImage;
}

export function lightOf(exposure: Exposure): Light {
  const { columns, rows, layers, fullWhite } = exposure;
  const index = (part: number, count: number) => Math.max(0, Math.min(count - 1, Math.floor(part * count)));
  return {
    at(u, v) {
      const cell = index(v, rows) * columns + index(u, columns);
      const level = (primary: number) =>
        layers.reduce((sum, { light, colour }) => sum + light[cell] * colour[primary], 0) / (fullWhite || 1);
      return [level(0), level(1), level(2)];
    },
    photograph: (width) => photograph(develop(exposure), width),
  };
}
