/** What the two painters on a 2D canvas share. */
import type { RgbaImage } from "../../devices/camera/image.ts";
import type { Crop } from "../../devices/camera/photograph.ts";
import { imageDataOf } from "./quick-camera.ts";
import { LOUPE_RADIUS, type Place } from "./scene.ts";

const RIM = "#a0a0a0";

export function contextOf(
  canvas: HTMLCanvasElement,
  width: number,
  height: number,
): CanvasRenderingContext2D {
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext("2d");
  if (!context) throw new Error("The browser gave no canvas to paint on.");
  return context;
}

/** Makes the canvas just that image. */
export function showOn(canvas: HTMLCanvasElement, image: RgbaImage): CanvasRenderingContext2D {
  const context = contextOf(canvas, image.width, image.height);
  context.putImageData(imageDataOf(image), 0, 0);
  return context;
}

/** `draw` is given the square that holds the loupe, and may paint beyond it. */
export function inLoupe(
  context: CanvasRenderingContext2D,
  middle: Place,
  draw: (square: Crop) => void,
): void {
  const { width, height } = context.canvas;
  const [x, y, radius] = [middle[0] * width, middle[1] * height, LOUPE_RADIUS * height].map(Math.round);
  const circle = new Path2D();
  circle.arc(x, y, radius, 0, 2 * Math.PI);
  context.save();
  context.clip(circle);
  draw({ left: x - radius, top: y - radius, width: 2 * radius, height: 2 * radius });
  context.restore();
  Object.assign(context, { strokeStyle: RIM, lineWidth: 2 }).stroke(circle);
}
