/** The whole face in small, with the close-up's place on it. */
import { useEffect, useRef } from "preact/hooks";
import type { Picture } from "../../devices/camera/develop.ts";
import type { Lens } from "../../devices/camera/optics.ts";
import { imageDataOf, QuickCamera } from "../tube/quick-camera.ts";

/** Finer than it is shown, so that thin lines are not broken. */
const WIDTH = 360;
const REPAINT_MS = 150;
/** It fades in between these two zooms. */
const [FIRST_SEEN, FULLY_SEEN] = [1.5, 2.5];

export function Locator({ lens, pictureNow }: { lens: Lens; pictureNow(): Picture | undefined }) {
  const opacity = Math.min(1, (lens.zoom - FIRST_SEEN) / (FULLY_SEEN - FIRST_SEEN));
  if (opacity <= 0) return null;
  const [left, top, side] = [lens.x, lens.y, 1 / lens.zoom].map((part) => `${100 * part}%`);
  return (
    <div class="locator" style={{ opacity }} aria-hidden="true">
      <SmallFace pictureNow={pictureNow} />
      <div class="frame" style={{ left, top, width: side, height: side }} />
      <span class="power">× {Math.round(lens.zoom)}</span>
    </div>
  );
}

function SmallFace({ pictureNow }: { pictureNow(): Picture | undefined }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const latest = useRef(pictureNow);
  latest.current = pictureNow;
  useEffect(() => {
    const camera = new QuickCamera();
    let painted: Picture | undefined;
    const paint = () => {
      const picture = latest.current();
      if (picture && picture !== painted)
        canvas.current?.getContext("2d")?.putImageData(imageDataOf(camera.photograph(picture, WIDTH)), 0, 0);
      painted = picture;
    };
    paint();
    const timer = setInterval(paint, REPAINT_MS);
    return () => clearInterval(timer);
  }, []);
  return <canvas ref={canvas} width={WIDTH} height={(WIDTH * 3) / 4} />;
}
