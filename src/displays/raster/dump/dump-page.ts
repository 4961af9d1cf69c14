/** A dump's picture, where an instrument looks for a frame buffer. It is read from the tape when it is wanted. */
import type { RgbaImage } from "../../../../devices/camera/image.ts";
import type { TapePlace } from "../../../signal/digitiser.ts";
import { pictureAt } from "../../../signal/dot-scanner.ts";
import type { CloseUp, Spot } from "../../inspector.ts";
import { closeUpOf, type RasterPage } from "../scanned-page.ts";
import type { DumpDisplay } from "./dump-display.ts";

/** The last one read for each display. It is kept here, so that no snapshot copies it. */
const PICTURES = new WeakMap<DumpDisplay, { readonly startNs: number; readonly image: RgbaImage }>();

export class DumpPage implements RasterPage {
  /** A dump has no memory. */
  readonly bytes = 0;

  constructor(private readonly display: DumpDisplay) {}

  valueAt(spot: Spot): number {
    return colourAt(this.pictureFrom(this.display.video.lastPictureStart), spot);
  }

  /** In the frame that the beam is on. */
  cellAt(spot: Spot): { value: number; colour: number } {
    const { counters, colour: sent, frameStart } = this.display.video;
    const isUnderBeam = spot.x === counters.x && spot.y === counters.y;
    const colour = isUnderBeam ? sent : colourAt(this.pictureFrom(frameStart), spot);
    return { value: colour, colour };
  }

  /** The last whole picture. */
  image(): RgbaImage {
    const image = this.pictureFrom(this.display.video.lastPictureStart);
    return { ...image, data: image.data.slice() };
  }

  imageOnGlass(): RgbaImage {
    const { playback, video } = this.display;
    const { format, offset } = playback;
    const picture = this.pictureFrom(video.lastPictureStart);
    const { columns: width, rows: height } = format;
    const data = new Uint8Array(4 * width * height);
    if (!offset) return { width, height, data };
    const [left, right] = [Math.max(0, offset.x), Math.min(width, offset.x + picture.width)];
    const [top, bottom] = [Math.max(0, offset.y), Math.min(height, offset.y + picture.height)];
    for (let y = top; y < bottom && left < right; y++) {
      const from = (y - offset.y) * picture.width + left - offset.x;
      data.set(picture.data.subarray(4 * from, 4 * (from + right - left)), 4 * (y * width + left));
    }
    return { width, height, data };
  }

  closeUp(picked: Spot | undefined): CloseUp {
    const { size, video } = this.display;
    const layout = { ...size, depth: 24, stride: 3 * size.width, pageBytes: 0, start: 0 };
    return closeUpOf(this, layout, size, video.counters, picked);
  }

  private pictureFrom(start: TapePlace): RgbaImage {
    const { display } = this;
    const last = PICTURES.get(display);
    const image =
      last?.startNs === start.timeNs ? last.image : pictureAt(display.signal, display.playback, start);
    PICTURES.set(display, { startNs: start.timeNs, image });
    return image;
  }
}

function colourAt({ width, data }: RgbaImage, { x, y }: Spot): number {
  const at = 4 * (y * width + x);
  return (data[at] << 16) | (data[at + 1] << 8) | data[at + 2];
}
