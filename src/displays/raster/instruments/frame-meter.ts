/** The instruments that listen to a video controller, and make a raster's part of each frame's record. */
import type { DisplaySections } from "../../../trace/format.ts";
import type { FrameBuffer } from "../../../video/frame-buffer.ts";
import type { ScanListener, VideoController } from "../../../video/video-controller.ts";
import { SignalMeter } from "./signal-meter.ts";
import { TearDetector } from "./tear-detector.ts";
import { VideoCrc } from "./video-crc.ts";

export class FrameMeter extends SignalMeter implements ScanListener {
  readonly tears: TearDetector;
  private readonly crc: VideoCrc;
  private writesBefore = 0;

  constructor(
    private readonly video: VideoController,
    private readonly frameBuffer: FrameBuffer,
  ) {
    super();
    this.tears = new TearDetector(video, frameBuffer);
    this.crc = new VideoCrc(video.palette);
  }

  onColour(colour: number): void {
    this.tally.fetches++;
    this.crc.addColour(colour);
  }

  onRun(rowAddress: number, x: number, count: number): void {
    const { frameBuffer, crc } = this;
    const { depth, view } = frameBuffer;
    const end = x + count;
    this.tally.fetches += count;
    if (!frameBuffer.holds(rowAddress, end))
      for (let i = x; i < end; i++) crc.addColour(frameBuffer.colourAt(rowAddress, i, this.video.palette));
    else if (depth === 24) crc.addColours(view, rowAddress + 3 * x, rowAddress + 3 * end);
    else if (depth === 8) crc.addValues(view, rowAddress + x, rowAddress + end);
    else crc.addValues(frameBuffer.unpack(rowAddress, x, end), x, end);
  }

  onPaletteChange(index: number, colour: number): void {
    this.crc.setColour(index, colour);
  }

  /** Hands over the readings of the frame that has just ended, and starts on the next. */
  takeFrame(): DisplaySections {
    const writes = this.frameBuffer.writes - this.writesBefore;
    this.writesBefore += writes;
    return {
      ...this.takeSignal(this.video.timing),
      frameBuffer: { writes, crc32: this.crc.takeFrame(), ...this.tears.takeFrame() },
    };
  }
}
