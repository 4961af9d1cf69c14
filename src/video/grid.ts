/** How the pixels of a mode lie on the vector grid. firmware/stroke/beam.c lays them out the same way. */
import { viewOf } from "../../devices/camera/optics.ts";
import { VECTOR_GRID } from "../../devices/signals.ts";

export interface Size {
  readonly width: number;
  readonly height: number;
}

function unitsPerPixel({ width, height }: Size): [across: number, down: number] {
  const view = viewOf({ aspect: width / height, size: 1, surface: "pixels" });
  return [
    (view.width * (VECTOR_GRID.width - 1)) / Math.max(1, width - 1),
    (view.height * (VECTOR_GRID.height - 1)) / Math.max(1, height - 1),
  ];
}

export function pixelToGrid(x: number, y: number, size: Size): [x: number, y: number] {
  const [across, down] = unitsPerPixel(size);
  return [
    (VECTOR_GRID.width - 1) / 2 + (x - (size.width - 1) / 2) * across,
    (VECTOR_GRID.height - 1) / 2 - (y - (size.height - 1) / 2) * down,
  ];
}

export function gridToPixel(x: number, y: number, size: Size): [x: number, y: number] {
  const [across, down] = unitsPerPixel(size);
  return [
    Math.round((size.width - 1) / 2 + (x - (VECTOR_GRID.width - 1) / 2) / across),
    Math.round((size.height - 1) / 2 - (y - (VECTOR_GRID.height - 1) / 2) / down),
  ];
}
