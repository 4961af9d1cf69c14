/** The page of the frame buffer that the video controller is scanning, as an instrument reads it. */
import type { RgbaImage } from "../../../devices/camera/image.ts";
import type { Size } from "../../video/grid.ts";
import type { ScanState } from "../../video/raster-counters.ts";
import type { CloseUp, PageOnShow, Spot } from "../inspector.ts";
import type { RasterDisplay } from "./raster-display.ts";

const CLOSE_UP = { columns: 16, rows: 9 };

export interface RasterPage extends PageOnShow {
  /** A pixel's value, and its colour as 0xrrggbb. */
  cellAt(spot: Spot): { value: number; colour: number };
}

export class ScannedPage implements RasterPage {
  constructor(private readonly display: RasterDisplay) {}

  get bytes(): number {
    return this.display.frameBuffer.pageBytes;
  }

  valueAt({ x, y }: Spot): number {
    return this.display.frameBuffer.read(this.rowAddress(y), x);
  }

  cellAt(spot: Spot): { value: number; colour: number } {
    const { frameBuffer, video } = this.display;
    return {
      value: this.valueAt(spot),
      colour: frameBuffer.colourAt(this.rowAddress(spot.y), spot.x, video.palette),
    };
  }

  image(): RgbaImage {
    const { video, frameBuffer, size } = this.display;
    const { width, height } = size;
    const data = new Uint8Array(4 * width * height);
    const view = new DataView(data.buffer);
    for (let y = 0; y < height; y++) {
      const rowAddress = this.rowAddress(y);
      for (let x = 0; x < width; x++) {
        view.setUint32(4 * (y * width + x), (frameBuffer.colourAt(rowAddress, x, video.palette) << 8) | 0xff);
      }
    }
    return { width, height, data };
  }

  closeUp(picked: Spot | undefined): CloseUp {
    const { frameBuffer, video, size } = this.display;
    const { depth, stride, width, height, pageBytes } = frameBuffer;
    const layout = { depth, stride, width, height, pageBytes, start: video.pageAddress };
    const lookupTable = depth === 24 ? undefined : [...video.palette.subarray(0, 1 << depth)];
    return { ...closeUpOf(this, layout, size, video.counters, picked), lookupTable };
  }

  private rowAddress(y: number): number {
    return this.display.video.pageAddress + y * this.display.frameBuffer.stride;
  }
}

/** `shown` is the part of the page that is scanned. */
export function closeUpOf(
  page: RasterPage,
  layout: Omit<CloseUp, "focus" | "fetched" | "columns" | "rows">,
  shown: Size,
  beam: ScanState,
  picked: Spot | undefined,
): CloseUp {
  const focus = {
    x: Math.min(picked?.x ?? beam.x, shown.width - 1),
    y: Math.min(picked?.y ?? beam.y, shown.height - 1),
  };
  const columns = blockAround(focus.x, CLOSE_UP.columns, shown.width);
  const rows = blockAround(focus.y, CLOSE_UP.rows, shown.height).map((y) => ({
    y,
    address: layout.start + y * layout.stride,
    cells: columns.map((x) => ({ x, ...page.cellAt({ x, y }) })),
  }));
  const fetched = beam.hBlank || beam.vBlank ? undefined : { x: beam.x, y: beam.y };
  return { ...layout, focus, columns, rows, fetched };
}

/** Whole blocks, so that the view stands still while the beam crosses it. */
function blockAround(at: number, count: number, most: number): number[] {
  const first = Math.max(0, Math.min(at - (at % count), most - count));
  return Array.from({ length: Math.min(count, most) }, (_, i) => first + i);
}
