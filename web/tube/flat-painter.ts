/** Paints each cell's light as a square of whole pixels of the host's screen, with no curve, mask, glow or blur. */
import type { Picture } from "../../devices/camera/develop.ts";
import type { RgbaImage } from "../../devices/camera/image.ts";
import type { View } from "../../devices/camera/optics.ts";
import type { Face } from "../../devices/screen.ts";
import type { Readout } from "../worker/protocol.ts";
import { contextOf, inLoupe, showOn } from "./canvas.ts";
import { LOUPE_ZOOM, type Painter } from "./scene.ts";

export interface FlatLayout extends View {
  /** The host's pixels to one of the mode's. Below 1 the mode does not fit, and is shrunk. */
  readonly scale: number;
  /** The display's own, which is undone so that a pixel has the level that it was sent. */
  readonly gamma: number;
}

const SURROUND = "#0b0c0c";
const USUAL_GAMMA = 2.2;

/** A vector tube has no pixels to keep whole, so its picture just fills the canvas. */
export function flatLayout(
  { size, profile }: Readout,
  face: Face,
  width: number,
  height: number,
): FlatLayout {
  const gamma = (profile.tube ?? profile.panel)?.gamma ?? USUAL_GAMMA;
  if (face.surface === "smooth" || width === 0) return { width: 1, height: 1, curvature: 0, scale: 1, gamma };
  const fit = Math.min(width / size.width, height / size.height);
  const scale = Math.floor(fit) || fit;
  return {
    width: (scale * size.width) / width,
    height: (scale * size.height) / height,
    curvature: 0,
    scale,
    gamma,
  };
}

export function createFlatPainter(): Painter {
  const canvas = document.createElement("canvas");
  const cells = document.createElement("canvas");
  return {
    canvas,
    paint({ picture, flat, loupe }, width, height) {
      if (!flat) return;
      showOn(cells, inLevels(picture, flat.gamma));
      const context = contextOf(canvas, width, height);
      const [across, down] = [Math.round(flat.width * width), Math.round(flat.height * height)];
      const draw = (isSmooth: boolean) => {
        Object.assign(context, { fillStyle: SURROUND, imageSmoothingEnabled: isSmooth });
        context.fillRect(0, 0, width, height);
        context.drawImage(cells, (width - across) >> 1, (height - down) >> 1, across, down);
      };
      draw(flat.scale < 1 || picture.face.surface === "smooth");
      if (!loupe) return;
      inLoupe(context, loupe, (square) => {
        const [x, y] = [square.left + square.width / 2, square.top + square.height / 2];
        context.setTransform(LOUPE_ZOOM, 0, 0, LOUPE_ZOOM, x * (1 - LOUPE_ZOOM), y * (1 - LOUPE_ZOOM));
        draw(false);
      });
    },
  };
}

/** Three guns stand for the host's own red, green and blue. One gun keeps the colour of its phosphor. */
function inLevels({ light, colours, face }: Picture, gamma: number): RgbaImage {
  const levels = Uint8ClampedArray.from(
    { length: 1024 },
    (_, code) => 255 * (face.headroom * (code / 255) ** 2) ** (1 / gamma),
  );
  const [first, second, third] = colours;
  const from = light.data;
  const data = new Uint8Array(from.length).fill(255);
  for (let at = 0; at < data.length; at += 4) {
    for (let primary = 0; primary < 3; primary++) {
      const code = face.mask?.gunPerLayer
        ? from[at + primary]
        : Math.sqrt(
            from[at] ** 2 * first[primary] +
              from[at + 1] ** 2 * second[primary] +
              from[at + 2] ** 2 * third[primary],
          );
      data[at + primary] = levels[(code + 0.5) | 0];
    }
  }
  return { ...light, data };
}
