/** The whole face in small, with the places of the close-up and the beam on it. */
import { useEffect, useRef } from "preact/hooks";
import type { Picture } from "../../devices/camera/develop.ts";
import type { Lens } from "../../devices/camera/optics.ts";
import { imageDataOf, QuickCamera } from "../tube/quick-camera.ts";
import type { Place } from "../tube/scene.ts";

/** Finer than it is shown, so that thin lines are not broken. */
const WIDTH = 360;
const REPAINT_MS = 150;
/** It fades in between these two zooms. */
const [FIRST_SEEN, FULLY_SEEN] = [1.5, 2.5];

/** How far its top left corner is from the middle of the view. It fades while it would hide the beam. */
const CORNER = 0.17;
const OVER_BEAM_OPACITY = 0.2;

interface LocatorProps {
  readonly lens: Lens;
  /** On the face. */
  readonly beam: Place;
  pictureNow(): Picture | undefined;
}

export function Locator({ lens: { x, y, zoom }, beam: [beamX, beamY], pictureNow }: LocatorProps) {
  const isOverBeam = zoom * Math.min(beamX - x, beamY - y) > CORNER;
  const opacity = Math.min(
    isOverBeam ? OVER_BEAM_OPACITY : 1,
    (zoom - FIRST_SEEN) / (FULLY_SEEN - FIRST_SEEN),
  );
  if (opacity <= 0) return null;
  const percent = (part: number) => `${100 * part}%`;
  const side = percent(1 / zoom);
  return (
    <div class="locator" style={{ opacity }} aria-hidden="true">
      <SmallFace pictureNow={pictureNow} />
      <div class="frame" style={{ left: percent(x), top: percent(y), width: side, height: side }} />
      <div class="here" style={{ left: percent(beamX), top: percent(beamY) }} />
      <span class="power">× {Math.round(zoom)}</span>
    </div>
  );
}

/** It is painted seldom, so it leaves out the spot, which would lag behind the beam's marker. */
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
        canvas.current
          ?.getContext("2d")
          ?.putImageData(imageDataOf(camera.photograph({ ...picture, spot: undefined }, WIDTH)), 0, 0);
      painted = picture;
    };
    paint();
    const timer = setInterval(paint, REPAINT_MS);
    return () => clearInterval(timer);
  }, []);
  return <canvas ref={canvas} width={WIDTH} height={(WIDTH * 3) / 4} />;
}
