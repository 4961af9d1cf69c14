/** Paints the tube without WebGL. It is the same photograph, made coarser while it moves so that it keeps up. */
import { photograph } from "../../devices/camera/photograph.ts";
import { inLoupe, showOn } from "./canvas.ts";
import { QuickCamera } from "./quick-camera.ts";
import { loupeLens, type Painter } from "./scene.ts";

/** The most pixels across: of the whole face, and of a close-up while it moves. The browser enlarges the rest of the way. */
const WIDEST = 960;
const WIDEST_MOVING = 400;

export function createPlainPainter(): Painter {
  const canvas = document.createElement("canvas");
  const scratch = document.createElement("canvas");
  const quick = new QuickCamera();
  return {
    canvas,
    paint(scene, fullWidth, _, isStill) {
      const { picture, lens, loupe } = scene;
      const isWhole = lens.zoom === 1;
      const width = Math.min(fullWidth, isWhole || isStill ? WIDEST : WIDEST_MOVING);
      const context = showOn(
        canvas,
        isWhole ? quick.photograph(picture, width) : photograph(picture, width, lens),
      );
      if (!loupe) return;
      inLoupe(context, loupe, (square) => {
        showOn(scratch, photograph(picture, width, loupeLens(scene, loupe), square));
        context.drawImage(scratch, square.left, square.top);
      });
    },
  };
}
