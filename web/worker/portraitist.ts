/** A worker that takes the gallery's pictures, apart from the one that runs the user's machine. */
import type { Settings } from "./settings.ts";

export const PORTRAITIST_NAME = "flyback-portraits";

export const portraitist = {
  /** A JPEG of the tube. */
  async take(settings: Settings): Promise<Uint8Array> {
    const { width, height, data } = (await import("./portrait.ts")).portraitOf(settings);
    const canvas = new OffscreenCanvas(width, height);
    canvas.getContext("2d")?.putImageData(new ImageData(new Uint8ClampedArray(data), width, height), 0, 0);
    const jpeg = await canvas.convertToBlob({ type: "image/jpeg", quality: 0.85 });
    return new Uint8Array(await jpeg.arrayBuffer());
  },
};
