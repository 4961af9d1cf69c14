/** Lays a faint copy of the frame buffer under a picture, where the glass is darker than that. */
import type { Picture } from "../../devices/camera/develop.ts";
import type { RgbaImage } from "../../devices/camera/image.ts";
import { LUMINANCE } from "../../devices/phosphor/colour.ts";

/** Against white. */
const LEVEL = 0.035;
const LINEAR = Float32Array.from({ length: 256 }, (_, level) => LEVEL * (level / 255) ** 2.2);

export class FaintCopy {
  private copy: { of: RgbaImage; grid: string; codes: Uint8Array } | undefined;
  private last: { of: Picture; result: Picture } | undefined;

  /** The result's light is good until the next call. */
  under(picture: Picture, frameBuffer: RgbaImage): Picture {
    const { light, face } = picture;
    const grid = `${light.width} ${light.height} ${face.headroom} ${face.mask?.gunPerLayer}`;
    if (this.copy?.of !== frameBuffer || this.copy.grid !== grid)
      this.copy = { of: frameBuffer, grid, codes: encode(frameBuffer, picture) };
    else if (this.last?.of === picture) return this.last.result;

    const { codes } = this.copy;
    const spare = this.last?.result.light.data;
    const data = spare?.length === codes.length ? spare : new Uint8Array(codes.length);
    data.set(light.data);
    for (let at = 0; at < data.length; at += 4) {
      if (codes[at] > data[at]) data[at] = codes[at];
      if (codes[at + 1] > data[at + 1]) data[at + 1] = codes[at + 1];
      if (codes[at + 2] > data[at + 2]) data[at + 2] = codes[at + 2];
    }
    this.last = { of: picture, result: { ...picture, light: { ...light, data } } };
    return this.last.result;
  }
}

/** On the picture's grid, and in its codes. */
function encode({ width, height, data }: RgbaImage, { light, face }: Picture): Uint8Array {
  const codes = new Uint8Array(light.data.length);
  const codeOf = (level: number) => 255 * Math.sqrt(level / face.headroom) + 0.5;
  const ownCodes = Uint8Array.from(LINEAR, codeOf);
  const gunPerLayer = face.mask?.gunPerLayer;
  for (let row = 0, at = 0; row < light.height; row++) {
    const rowStart = Math.floor(((row + 0.5) * height) / light.height) * width;
    for (let column = 0; column < light.width; column++, at += 4) {
      const from = 4 * (rowStart + Math.floor(((column + 0.5) * width) / light.width));
      if (gunPerLayer) {
        for (let layer = 0; layer < 3; layer++) codes[at + layer] = ownCodes[data[from + layer]];
      } else {
        let luminance = 0;
        for (let primary = 0; primary < 3; primary++)
          luminance += LUMINANCE[primary] * LINEAR[data[from + primary]];
        codes[at] = codes[at + 1] = codes[at + 2] = codeOf(luminance);
      }
    }
  }
  return codes;
}
