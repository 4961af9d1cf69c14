/** Reads a picture's light at the places that a row of camera pixels sees. */
import type { Picture } from "./develop.ts";
import type { RgbaImage } from "./image.ts";
import { deltaMask, stripeMask } from "./masks.ts";
import { clamp, FACE_ASPECT, OPTICS, smoothstep, type View } from "./optics.ts";

/** What each camera pixel of a row looks at. */
export interface Sights {
  /** In the picture. */
  readonly u: Float64Array;
  readonly v: Float64Array;
  /** On the face, from its middle. */
  readonly dx: Float64Array;
  dy: number;
}

/** Fills `levels` with the light of three layers for each pixel. */
export type Sampler = (sights: Sights, levels: Float32Array) => void;

const DECODE = Float32Array.from({ length: 256 }, (_, code) => (code / 255) ** 2);
const ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

/** How many of the nearest lines light a place. */
const LINES = 4;
/** The steps in which a line's profile is tabulated: to a row, and from dark to full current. */
const PHASES = 256;
const STRENGTHS = 63;

/** `pixel` is a camera pixel, as a part of the face's width. `addSpot` adds light that the mask shapes too. */
export function samplerFor(
  { light, face }: Picture,
  view: View,
  pixel: number,
  maskContrast: number,
  addSpot: Sampler,
): Sampler {
  const pixelColumns = (pixel * light.width) / view.width;
  const pixelRows = (pixel * FACE_ASPECT * light.height) / view.height;
  const shares = new Float32Array(3);
  if (face.surface === "smooth") return inTurn(blender(light, 0.5, 0.5), addSpot);

  if (face.surface === "pixels") {
    const blend = blender(light, Math.min(0.5, pixelColumns / 2), Math.min(0.5, pixelRows / 2));
    const subpixels = stripeMask(pixelColumns, 0);
    return (sights, levels) => {
      blend(sights, levels);
      for (let x = 0; x < sights.u.length; x++) {
        subpixels(sights.u[x] * light.width, sights.v[x] * light.height, shares);
        for (let layer = 0; layer < 3; layer++) levels[3 * x + layer] *= shares[layer];
      }
    };
  }

  const edge = Math.min(
    1,
    Math.max((OPTICS.dotEdge * light.width) / view.width, pixelColumns, face.defocusRows),
  );
  const rowBlur = Math.hypot(OPTICS.footprint * pixelRows, face.defocusRows);
  const gather = inTurn(lineGatherer(light, edge, rowBlur), addSpot);
  if (!face.mask || maskContrast === 0) return gather;
  const { kind, pitch, gunPerLayer } = face.mask;
  const pattern = kind === "delta" ? deltaMask(pixel / pitch) : stripeMask(pixel / pitch, 0.5);
  return (sights, levels) => {
    gather(sights, levels);
    const y = sights.dy / FACE_ASPECT / pitch;
    for (let x = 0; x < sights.dx.length; x++) {
      pattern(sights.dx[x] / pitch, y, shares);
      const mean = (shares[0] + shares[1] + shares[2]) * (1 / 3);
      for (let layer = 0; layer < 3; layer++)
        levels[3 * x + layer] *= 1 - maskContrast + maskContrast * (gunPerLayer ? shares[layer] : mean);
    }
  };
}

function inTurn(first: Sampler, second: Sampler): Sampler {
  return (sights, levels) => {
    first(sights, levels);
    second(sights, levels);
  };
}

/** Between four cells, whose edges are soft for so much of a cell on each side. */
export function blender(image: RgbaImage, edgeX: number, edgeY: number): Sampler {
  const bordered = new BorderedImage(image);
  return ({ u, v }, levels) => {
    const { cells, rowStride } = bordered;
    const { width, height } = image;
    bordered.decodeAround(v);
    const [slopeX, slopeY] = [0.5 / edgeX, 0.5 / edgeY];
    for (let x = 0; x < u.length; x++) {
      const column = u[x] * width - 0.5;
      const row = v[x] * height - 0.5;
      const left = Math.floor(column);
      const top = Math.floor(row);
      const across = clamp(0.5 + (column - left - 0.5) * slopeX);
      const down = clamp(0.5 + (row - top - 0.5) * slopeY);
      for (let layer = 0, at = bordered.indexOf(left, top); layer < 3; layer++, at++) {
        const upper = between(cells, at, across);
        levels[3 * x + layer] = upper + (between(cells, at + rowStride, across) - upper) * down;
      }
    }
  };
}

/** Adds up the nearest lines, in each of which neighbouring dots blend over `edge`. */
function lineGatherer(image: RgbaImage, edge: number, rowBlur: number): Sampler {
  const bordered = new BorderedImage(image);
  const profiles = lineProfiles(rowBlur);
  return ({ u, v }, levels) => {
    const { cells, rowStride } = bordered;
    const { width, height } = image;
    bordered.decodeAround(v);
    for (let x = 0; x < u.length; x++) {
      const column = u[x] * width - 0.5;
      const row = v[x] * height - 0.5;
      const left = Math.floor(column);
      const above = Math.floor(row);
      const across = smoothstep(0.5 - edge, 0.5 + edge, column - left);
      let at = bordered.indexOf(left, above - 1);
      let profile = (((row - above) * PHASES + 0.5) | 0) * LINES * (STRENGTHS + 1);
      let first = 0;
      let second = 0;
      let third = 0;
      for (let line = 0; line < LINES; line++, at += rowStride, profile += STRENGTHS + 1) {
        first += shine(between(cells, at, across), profiles, profile);
        second += shine(between(cells, at + 1, across), profiles, profile);
        third += shine(between(cells, at + 2, across), profiles, profile);
      }
      levels[3 * x] = first;
      levels[3 * x + 1] = second;
      levels[3 * x + 2] = third;
    }
  };
}

/** Each line is a Gaussian across its length. By the place between two lines, then the line, then its strength. */
function lineProfiles(rowBlur: number): Float32Array {
  const profiles = new Float32Array((PHASES + 1) * LINES * (STRENGTHS + 1));
  for (let phase = 0, at = 0; phase <= PHASES; phase++) {
    for (let line = 0; line < LINES; line++) {
      for (let strength = 0; strength <= STRENGTHS; strength++) {
        const spot = OPTICS.dimSpot + ((OPTICS.brightSpot - OPTICS.dimSpot) * strength) / STRENGTHS;
        const sigma = Math.min(0.8, Math.sqrt(spot * spot + rowBlur * rowBlur));
        const distance = (phase / PHASES + 1 - line) / sigma;
        profiles[at++] = Math.exp(-0.5 * distance * distance) / (sigma * ROOT_TWO_PI);
      }
    }
  }
  return profiles;
}

function shine(strength: number, profiles: Float32Array, profile: number): number {
  return strength * profiles[profile + ((strength * STRENGTHS + 0.5) | 0)];
}

/** Part of the way from a cell's light to that of its right-hand neighbour. */
function between(cells: Float32Array, at: number, part: number): number {
  return cells[at] + (cells[at + 3] - cells[at]) * part;
}

/** An image as linear light, three layers to a cell, in a dark border that spares its readers all tests of range. */
class BorderedImage {
  readonly cells: Float32Array;
  readonly rowStride: number;
  private readonly isDecoded: Uint8Array;

  constructor(private readonly image: RgbaImage) {
    const { width, height } = image;
    this.rowStride = 3 * (width + 2 * LINES);
    this.cells = new Float32Array(this.rowStride * (height + 2 * LINES));
    this.isDecoded = new Uint8Array(height);
  }

  /** Makes the rows near these places ready to be read. A close-up never needs most of the others. */
  decodeAround(v: Float64Array): void {
    const { width, height, data } = this.image;
    let [least, most] = [v[0], v[0]];
    for (let x = 1; x < v.length; x++) {
      if (v[x] < least) least = v[x];
      if (v[x] > most) most = v[x];
    }
    const end = Math.min(height, most * height + LINES);
    for (let row = Math.max(0, Math.floor(least * height) - LINES); row < end; row++) {
      if (this.isDecoded[row]) continue;
      this.isDecoded[row] = 1;
      let from = 4 * row * width;
      for (let column = 0, at = this.indexOf(0, row); column < width; column++, from += 4) {
        for (let layer = 0; layer < 3; layer++) this.cells[at++] = DECODE[data[from + layer]];
      }
    }
  }

  /** A place far outside is moved to the border. */
  indexOf(column: number, row: number): number {
    const x = Math.min(this.image.width, Math.max(-LINES, column | 0)) + LINES;
    const y = Math.min(this.image.height, Math.max(-LINES, row | 0)) + LINES;
    return y * this.rowStride + 3 * x;
  }
}
