/** A lesson's measurements of the frame buffer, and of the light on the glass. */
import type { PageOnShow } from "../../../src/displays/inspector.ts";
import { InputError } from "../../../src/input/diagnostics.ts";
import type { MeasureOf, Value } from "../../lessons/measures.ts";
import type { Spot } from "../protocol.ts";
import type { Session } from "../session.ts";
import { probeLight } from "./light-probe.ts";

/** A place counts as lit from this part of full white. */
const LIT = 0.05;

export function pageOf({ hardware }: Session): PageOnShow {
  return hardware.need(hardware.board.inspector.page, "frame buffer");
}

export function pixelAt({ machine }: Session, { x, y }: Spot): number {
  return machine.pixel(x, y);
}

/** Of the byte that holds the pixel, or the first of its three. */
export function addressOf(session: Session, { x, y }: Spot): number {
  const { start, stride, depth, width, height } = pageOf(session).closeUp({ x, y });
  if (x >= width || y >= height)
    throw new InputError(`the pixel (${x}, ${y}) is outside ${width} × ${height}`);
  return start + y * stride + Math.floor((x * depth) / 8);
}

/** Of the pixels that hold `value` or, without one, of all that are not 0. */
export function measureDrawn(session: Session, { figure, value }: MeasureOf<"drawn">): Value {
  const page = pageOf(session);
  const { width, height } = session.hardware.board.display.size;
  const values = new Set<number>();
  const found = { pixels: 0, left: width, right: 0, top: height, bottom: 0 };
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const held = page.valueAt({ x, y });
      if (value === undefined ? held === 0 : held !== value) continue;
      values.add(held);
      found.pixels++;
      found.left = Math.min(found.left, x);
      found.right = Math.max(found.right, x);
      found.top = Math.min(found.top, y);
      found.bottom = y;
    }
  }
  if (figure === "values") return values.size;
  if (figure !== "pixels" && found.pixels === 0) throw new InputError("no such pixel has been drawn");
  if (figure !== "middle") return found[figure];
  return `${(found.left + found.right) / 2} ${(found.top + found.bottom) / 2}`;
}

/** As the light probe has it: `layer` counts those that glow there. */
export function persistenceUs(session: Session, { x, y, layer }: MeasureOf<"persistenceUs">): number {
  const tenPercentNs = probeLight(session, { x, y }, false).layers[layer]?.tenPercentNs;
  if (!tenPercentNs) throw new InputError("the light there does not fall to 10 % before it is refreshed");
  return tenPercentNs / 1000;
}

export function isLit(session: Session, { x, y, layer }: MeasureOf<"lit">): boolean {
  return glowAt(session, { x, y })[layer] ?? false;
}

export function layersLit(session: Session, spot: Spot): number {
  return glowAt(session, spot).filter(Boolean).length;
}

/** Whether each layer gave light there in the last frame. A stroke may lie a row to either side of its pixel. */
function glowAt({ machine, hardware, history, tempo }: Session, { x, y }: Spot): boolean[] {
  const { layers, columns, rows, fullWhite } = history.expose(
    machine.timeNs - Math.round(tempo.frameNs),
    machine.timeNs,
  );
  const { width, height } = hardware.board.display.size;
  const cell = Math.floor(((y + 0.5) * rows) / height) * columns + Math.floor(((x + 0.5) * columns) / width);
  return layers.map(({ light }) =>
    [-columns, 0, columns].some((near) => light[cell + near] > LIT * fullWhite),
  );
}
