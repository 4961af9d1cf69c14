/** Paints the tube without WebGL: the same light, but flat, and with no mask or loupe. */
import type { Picture } from "../../devices/camera/develop.ts";
import type { RgbaImage } from "../../devices/camera/image.ts";
import { OPTICS, viewOf } from "../../devices/camera/optics.ts";
import type { Painter, Scene } from "./scene.ts";

const GLASS = "#0b0c0c";
/** As a part of the face's height. */
const SMALLEST_HALO = 0.02;
const GLOW_OPACITY = 0.12;
const GHOST_OPACITY = 0.2;

export function createPlainPainter(): Painter {
  const canvas = document.createElement("canvas");
  const scratch = document.createElement("canvas");

  function paint({ picture, ghost, spot }: Scene, width: number, height: number): void {
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const context = canvas.getContext("2d");
    if (!context) return;
    const { width: across, height: down, curvature } = viewOf(picture.face);
    const area = {
      left: (width * (1 - across)) / 2,
      top: (height * (1 - down)) / 2,
      width: width * across,
      height: height * down,
    };
    const draw = (pixels: ImageData, opacity: number, blend: GlobalCompositeOperation, isSmooth: boolean) => {
      Object.assign(scratch, { width: pixels.width, height: pixels.height });
      scratch.getContext("2d")?.putImageData(pixels, 0, 0);
      Object.assign(context, {
        globalAlpha: opacity,
        globalCompositeOperation: blend,
        imageSmoothingEnabled: isSmooth,
      });
      context.drawImage(scratch, area.left, area.top, area.width, area.height);
    };

    Object.assign(context, { globalAlpha: 1, globalCompositeOperation: "source-over", fillStyle: GLASS });
    context.fillRect(0, 0, width, height);
    const isFine = picture.light.width > width / 4;
    if (ghost)
      draw(new ImageData(new Uint8ClampedArray(ghost.data), ghost.width), GHOST_OPACITY, "lighten", isFine);
    draw(inColour(picture.light, picture), 1, "lighten", isFine);
    draw(inColour(picture.glow, picture), GLOW_OPACITY * curvature, "lighter", true);

    const x = area.left + spot.u * area.width;
    const y = area.top + spot.v * area.height;
    const radius = Math.max(SMALLEST_HALO * height, area.height / picture.light.height);
    const halo = context.createRadialGradient(x, y, 0, x, y, radius);
    halo.addColorStop(0.15, "#fff");
    halo.addColorStop(0.4, "#333");
    halo.addColorStop(1, "#000");
    Object.assign(context, { globalAlpha: Math.min(1, 3 * Math.max(...spot.levels)), fillStyle: halo });
    context.fillRect(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  return { canvas, paint, destroy() {} };
}

/** A square root stands in for the sRGB curve. */
function inColour(
  { width, height, data }: RgbaImage,
  { colours: [first, second, third], face }: Picture,
): ImageData {
  const gain = OPTICS.gain * face.headroom;
  const pixels = new ImageData(width, height);
  const out = pixels.data;
  for (let at = 0; at < data.length; at += 4) {
    out[at + 3] = 255;
    if ((data[at] | data[at + 1] | data[at + 2]) === 0) continue;
    const a = data[at] ** 2;
    const b = data[at + 1] ** 2;
    const c = data[at + 2] ** 2;
    for (let primary = 0; primary < 3; primary++) {
      out[at + primary] = Math.sqrt(gain * (a * first[primary] + b * second[primary] + c * third[primary]));
    }
  }
  return pixels;
}
