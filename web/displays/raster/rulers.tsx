/** In a close-up: the numbers of the rows and columns, each row's field, and the outlines of the pixels that come next. */
import { toPicture } from "../../../devices/camera/optics.ts";
import type { RasterReadout } from "../../../src/displays/raster/raster-inspector.ts";
import { HEIGHT, seenAt, WIDTH } from "../../tube/glass-paths.ts";
import { throughLens } from "../../tube/scene.ts";
import type { OverlayProps } from "../presenter.ts";

// In the overlay's units.
const BAND = { left: 25, top: 13 };
const TICK = 4;
/** Rows or pixels closer together than these are not marked. */
const LEAST_PITCH = { row: 2.4, pixel: 4.5 };
const LEAST_NUMBER_PITCH = { row: 11, column: 34 };
/** Odd steps, so that the rows of both fields get numbers. */
const STEPS = [1, 5, 25];
const PIXELS_AHEAD = 8;

export function Rulers({ readout, view, lens }: OverlayProps<RasterReadout>) {
  const { size, display } = readout;
  const rowPitch = (HEIGHT * view.height * lens.zoom) / size.height;
  const columnPitch = (WIDTH * view.width * lens.zoom) / size.width;
  if (lens.zoom < 1.2 || rowPitch < LEAST_PITCH.row) return null;

  const at = (x: number, y: number) => seenAt(x / size.width, y / size.height, view, lens);
  const pixelAt = (across: number, down: number) => {
    const [u, v] = toPicture(...throughLens(lens, [across / WIDTH, down / HEIGHT]), view);
    return { x: u * size.width, y: v * size.height };
  };
  const corner = pixelAt(BAND.left, BAND.top);
  const rows = between(corner.y, pixelAt(BAND.left, HEIGHT).y, size.height);
  const columns = between(corner.x, pixelAt(WIDTH, BAND.top).x, size.width);
  const rowStep = STEPS.find((step) => step * rowPitch >= LEAST_NUMBER_PITCH.row) ?? 1;
  const columnStep = STEPS.find((step) => step * columnPitch >= LEAST_NUMBER_PITCH.column) ?? 50;
  const isInterlaced = display.format.fields > 1;
  const isPainting = !display.hBlank && !display.vBlank && columnPitch >= LEAST_PITCH.pixel;

  return (
    <g class="rulers">
      {isPainting &&
        between(display.x, display.x + PIXELS_AHEAD, size.width).map((x, ahead) => {
          const [left, top] = at(x, display.y);
          const opacity = 0.7 * (1 - ahead / PIXELS_AHEAD);
          return (
            <rect
              key={ahead}
              class="ahead"
              x={left}
              y={top}
              width={columnPitch}
              height={rowPitch}
              opacity={opacity}
            />
          );
        })}
      <path class="band" d={`M0 0H${WIDTH}V${BAND.top}H${BAND.left}V${HEIGHT}H0Z`} />
      {rows.map((row) => {
        const [, y] = at(corner.x, row + 0.5);
        return (
          <g key={row} class={isInterlaced ? `field-${row % 2}` : "rule"}>
            <path d={`M${BAND.left} ${y}h${row === display.y ? 3 * TICK : 0}H${BAND.left - TICK}`} />
            {row % rowStep === 0 && (
              <text x={BAND.left - TICK - 1} y={y} text-anchor="end">
                {row}
              </text>
            )}
          </g>
        );
      })}
      {columns
        .filter((column) => column % columnStep === 0)
        .map((column) => {
          const [x] = at(column + 0.5, corner.y);
          return (
            <g key={`x${column}`} class="rule">
              <path d={`M${x} ${BAND.top}v${-TICK / 2}`} />
              <text x={x} y={BAND.top / 2} text-anchor="middle">
                {column}
              </text>
            </g>
          );
        })}
      {isInterlaced &&
        ["even", "odd"].map((parity, field) => (
          <g key={parity} class={`key field-${field}`}>
            <text x={BAND.left + 3 * TICK} y={HEIGHT - 26 + 13 * field}>
              Field {field}: {parity} rows, {field === display.field ? "being painted" : "fading"}
            </text>
          </g>
        ))}
    </g>
  );
}

/** The whole numbers from one place to another, of those below `count`. */
function between(from: number, to: number, count: number): number[] {
  const first = Math.max(0, Math.ceil(from));
  return Array.from({ length: Math.max(0, Math.min(count, Math.ceil(to)) - first) }, (_, i) => first + i);
}
