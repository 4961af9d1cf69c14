/** Takes the pictures that a learner keeps. */

import { viewOf, WHOLE_FACE } from "../../../devices/camera/optics.ts";
import { photograph } from "../../../devices/camera/photograph.ts";
import { InputError } from "../../../src/input/diagnostics.ts";
import { aimAt, onFace } from "../../beam/follow.ts";
import { look } from "../../beam/look.ts";
import type { Lab } from "../../control/lab.ts";
import { presenterOf } from "../../displays/presenter.ts";
import { focused } from "../../tube/scene.ts";
import { speedAt } from "../../worker/pace.ts";
import type { Photo } from "../work/notebook.ts";

const WIDTH = 900;
const GAP = 12;
const JPEG_QUALITY = 0.88;

/** What a figure gets from the page's style sheets, and so must take with it. */
const LOOKS = [
  ...["fill", "fill-opacity", "opacity", "display", "paint-order", "vector-effect"],
  ...["stroke", "stroke-width", "stroke-opacity", "stroke-dasharray", "stroke-linecap", "stroke-linejoin"],
  ...["font-family", "font-size", "font-weight", "text-anchor"],
];

/** Of the light that the page is showing, from as close as it has followed the beam. */
export function photographScreen(lab: Lab): Promise<Photo> {
  const { picture, readout } = lab.reports.value.at(0) ?? {};
  if (!picture || !readout) throw new InputError("There is no picture on the tube yet.");
  const speed = speedAt(lab.run.getSnapshot().context.pace.position, readout.tempo);
  const aim = look.value.follow
    ? aimAt(readout, viewOf(picture.face), speed, lab.view.value.picked)
    : WHOLE_FACE;
  const { showsLines } = presenterOf(readout).closeUp(readout, speed);
  const { width, height, data } = photograph(picture, WIDTH, focused(onFace(aim), picture.face, showsLines));
  const context = blankCanvas(width, height);
  context.putImageData(new ImageData(new Uint8ClampedArray(data), width, height), 0, 0);
  return encode(context.canvas, "image/jpeg");
}

/** Of all its figures, two to a row. */
export async function photographInstrument(name: string): Promise<Photo> {
  const figures = [...document.querySelectorAll<SVGSVGElement>(`[data-instrument="${name}"] svg.figure`)];
  if (figures.length === 0) throw new InputError(`Open ${name}, and let it draw its figure first.`);
  const columns = Math.min(2, figures.length);
  const width = WIDTH / columns;
  const heightOf = ({ viewBox: { baseVal } }: SVGSVGElement) =>
    Math.round((width * baseVal.height) / baseVal.width);
  const rowHeight = Math.max(...figures.map(heightOf)) + GAP;
  const context = blankCanvas(WIDTH + 2 * GAP, Math.ceil(figures.length / columns) * rowHeight + GAP);
  const images = await Promise.all(figures.map((figure) => imageOf(figure, width, heightOf(figure))));
  images.forEach((image, i) => {
    context.drawImage(image, GAP + (i % columns) * width, GAP + Math.floor(i / columns) * rowHeight);
  });
  return encode(context.canvas, "image/png");
}

async function imageOf(figure: SVGSVGElement, width: number, height: number): Promise<HTMLImageElement> {
  const copy = figure.cloneNode(true) as SVGSVGElement;
  const originals = [figure, ...figure.querySelectorAll("*")];
  [copy, ...copy.querySelectorAll("*")].forEach((element, i) => {
    const style = getComputedStyle(originals[i]);
    element.setAttribute("style", LOOKS.map((name) => `${name}:${style.getPropertyValue(name)}`).join(";"));
  });
  copy.setAttribute("width", `${width}`);
  copy.setAttribute("height", `${height}`);
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(copy))}`;
  await image.decode();
  return image;
}

function blankCanvas(width: number, height: number): CanvasRenderingContext2D {
  const context = Object.assign(document.createElement("canvas"), { width, height }).getContext("2d");
  if (!context) throw new InputError("This browser would not make a picture.");
  context.fillStyle = getComputedStyle(document.body).backgroundColor;
  context.fillRect(0, 0, width, height);
  return context;
}

async function encode(canvas: HTMLCanvasElement, type: Photo["type"]): Promise<Photo> {
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, type, JPEG_QUALITY));
  if (!blob) throw new InputError("This browser would not make a picture.");
  return { type, bytes: new Uint8Array(await blob.arrayBuffer()) };
}
