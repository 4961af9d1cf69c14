import { develop } from "../../devices/camera/develop.ts";
import type { RgbaImage } from "../../devices/camera/image.ts";
import { photograph } from "../../devices/camera/photograph.ts";
import { RESPONSES } from "../../devices/camera/response.ts";
import type { Exposure } from "../../devices/screen.ts";
import { InputError } from "../input/diagnostics.ts";

export interface PhotographOptions {
  /** `wide` spans several decades of light, as an eye does, and shows the beam's spot. The default is `linear`. */
  readonly response?: "linear" | "wide";
}

/** The light given off between two instants. */
export interface Light {
  /** Linear red, green and blue at a place from 0 to 1 each way, from the top left. A white picture gives at most about 1. */
  at(u: number, v: number): [red: number, green: number, blue: number];
  photograph(width?: number, options?: PhotographOptions): RgbaImage;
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
    photograph(width, { response = "linear" } = {}) {
      if (!RESPONSES.includes(response))
        throw new InputError(`a camera's response is ${RESPONSES.join(" or ")}, not '${response}'`);
      const picture = develop(exposure, undefined, response);
      // A linear photograph is the phosphor's light and no more, so that it can be measured.
      return photograph(response === "wide" ? picture : { ...picture, spot: undefined }, width);
    },
  };
}
