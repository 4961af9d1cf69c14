/** What each pixel of a photograph of the whole face sees through the curve of the glass: four cells, and how much of each. */
import type { Picture } from "../../devices/camera/develop.ts";
import { bulgeAt, clamp, FACE_ASPECT, OPTICS, viewOf } from "../../devices/camera/optics.ts";

/** With a wider profile than this, in rows, neighbouring lines run together. */
const LINES_MERGE = 0.4;
/** A pixel of more rows than this takes two alike, or the two fields of an interlaced picture would beat against it. */
const ROWS_PAIR = 1.5;
const PHASES = 64;

export class SightMap {
  readonly height: number;
  /** The top left one of the four. */
  readonly cells: Int32Array;
  /** The shares of those on the right, and of those below. */
  readonly across: Float32Array;
  readonly down: Float32Array;
  /** 0 outside the picture, and less between scan lines than on them. */
  readonly gains: Float32Array;
  private readonly shape: string;

  constructor(
    picture: Picture,
    readonly width: number,
  ) {
    const { light, face } = picture;
    this.shape = shapeOf(picture);
    this.height = Math.round(width / FACE_ASPECT);
    const count = width * this.height;
    this.cells = new Int32Array(count);
    this.across = new Float32Array(count);
    this.down = new Float32Array(count);
    this.gains = new Float32Array(count);

    const view = viewOf(face);
    const pixelColumns = light.width / view.width / width;
    const pixelRows = light.height / view.height / this.height;
    const edge = face.surface === "lines" ? 2 * Math.max(pixelColumns, face.defocusRows) : pixelColumns;
    const between = Array.from({ length: PHASES + 1 }, (_, i) => betweenRows(picture, i / PHASES, pixelRows));
    for (let y = 0, at = 0; y < this.height; y++) {
      const dy = (y + 0.5) / this.height - 0.5;
      for (let x = 0; x < width; x++, at++) {
        const dx = (x + 0.5) / width - 0.5;
        const stretch = bulgeAt(dx, dy, view);
        const column = (0.5 + (dx * stretch) / view.width) * light.width - 0.5;
        const row = (0.5 + (dy * stretch) / view.height) * light.height - 0.5;
        const left = Math.max(0, Math.min(light.width - 2, Math.floor(column)));
        const top = Math.max(0, Math.min(light.height - 2, Math.floor(row)));
        const { share, gain } = between[Math.round(clamp(row - top) * PHASES)];
        this.cells[at] = top * light.width + left;
        this.across[at] = sharpen(column - left, face.surface === "smooth" ? 1 : edge);
        this.down[at] = share;
        this.gains[at] =
          gain * cover(column, light.width, pixelColumns) * cover(row, light.height, pixelRows);
      }
    }
  }

  fits(picture: Picture, width: number): boolean {
    return width === this.width && shapeOf(picture) === this.shape;
  }
}

function shapeOf({ light, face: { surface, aspect, size, defocusRows } }: Picture): string {
  return [light.width, light.height, surface, aspect, size, defocusRows].join();
}

/** `part` of the way from the middle of one row to the next: the lower one's share, and the light of both. */
function betweenRows({ face }: Picture, part: number, pixelRows: number): { share: number; gain: number } {
  if (face.surface !== "lines")
    return { share: sharpen(part, face.surface === "smooth" ? 1 : pixelRows), gain: 1 };
  if (pixelRows > ROWS_PAIR) return { share: 0.5, gain: 1 };
  const sigma = Math.hypot(
    (OPTICS.dimSpot + OPTICS.brightSpot) / 2,
    OPTICS.footprint * pixelRows,
    face.defocusRows,
  );
  const [upper, lower] = [part, 1 - part].map((away) => Math.exp(-0.5 * (away / sigma) ** 2));
  const gain = sigma > LINES_MERGE ? 1 : (upper + lower) / (sigma * Math.sqrt(2 * Math.PI));
  return { share: lower / (upper + lower), gain };
}

/** Makes the change from one cell to the next over `edge` of a cell, instead of a whole one. */
function sharpen(part: number, edge: number): number {
  return clamp(0.5 + (part - 0.5) / Math.min(1, edge));
}

/** How much of a pixel lies on the picture, along one axis. */
function cover(cell: number, cells: number, pixel: number): number {
  return clamp(0.5 + Math.min(cell + 0.5, cells - 0.5 - cell) / pixel);
}
