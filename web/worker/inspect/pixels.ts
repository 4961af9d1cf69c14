import type { Spot } from "../protocol.ts";
import type { Session } from "../session.ts";

const COLUMNS = 16;
const ROWS = 9;

/** A close-up of the page on show. With no `picked` pixel it follows the beam. */
export function pixelsAround({ machine, lastWrite }: Session, picked: Spot | undefined) {
  const { frameBuffer, video, size } = machine.need(machine.raster, "frame buffer");
  const { depth, stride, width, height, pageBytes } = frameBuffer;
  const { x: beamX, y: beamY, hBlank, vBlank } = video.counters;
  const focus = {
    x: Math.min(picked?.x ?? beamX, size.width - 1),
    y: Math.min(picked?.y ?? beamY, size.height - 1),
  };
  // Whole blocks, so that the view stands still while the beam crosses it.
  const span = (at: number, count: number, most: number) => {
    const first = Math.max(0, Math.min(at - (at % count), most - count));
    return Array.from({ length: Math.min(count, most) }, (_, i) => first + i);
  };
  const columns = span(focus.x, COLUMNS, size.width);
  const rows = span(focus.y, ROWS, size.height).map((y) => {
    const address = video.pageAddress + y * stride;
    return {
      y,
      address,
      cells: columns.map((x) => ({
        x,
        value: frameBuffer.read(address, x),
        colour: frameBuffer.colourAt(address, x, video.palette),
      })),
    };
  });
  const fetched = hBlank || vBlank ? undefined : { x: beamX, y: beamY };
  return {
    focus,
    columns,
    rows,
    fetched,
    written: lastWrite,
    depth,
    stride,
    width,
    height,
    pageBytes,
    start: video.pageAddress,
  };
}
