import { useEffect, useRef, useState } from "preact/hooks";
import { toPicture, viewOf } from "../../devices/camera/optics.ts";
import { useLatest, useRun } from "../control/hooks.ts";
import type { Lab } from "../control/lab.ts";
import { Overlay } from "./overlay.tsx";
import { createPixiPainter } from "./pixi-painter.ts";
import { createPlainPainter } from "./plain-painter.ts";
import { type Painter, type Scene, spotOf } from "./scene.ts";

export interface ViewOptions {
  readonly retrace: boolean;
  readonly ghost: boolean;
  readonly loupe: boolean;
}

const NAMED_KEYS: Readonly<Record<string, string>> = { Enter: "\r", Backspace: "\b", Escape: "\x1b" };

export function Tube({ lab, view }: { lab: Lab; view: ViewOptions }) {
  const latest = useLatest(lab);
  const isPlaying = useRun(lab).matches({ ready: "playing" });
  const glass = useRef<HTMLDivElement>(null);
  const painter = usePainter(glass);
  const [width, height] = useDeviceSize(glass);
  const [pointer, setPointer] = useState<Scene["loupe"]>([0.5, 0.5]);

  const readout = latest?.readout;
  const isPartial = readout !== undefined && readout.exposureNs < 0.99 * readout.tempo.fieldNs;
  const loupe = view.loupe ? pointer : undefined;
  const ghost = view.ghost && isPartial && readout.raster ? latest?.frameBuffer : undefined;
  const spot = readout && JSON.stringify(spotOf(readout));
  useEffect(() => {
    // Not `latest`: by now its picture's array may have gone back to the worker.
    const { picture, readout } = lab.latest ?? {};
    if (picture && readout && width > 0)
      painter?.paint({ picture, ghost, loupe, spot: spotOf(readout) }, width, height);
  }, [lab, painter, latest?.picture, spot, ghost, loupe, width, height]);

  const seen = latest?.picture && viewOf(latest.picture.face);
  const point = ({ clientX, clientY, buttons }: PointerEvent) => {
    const box = glass.current?.getBoundingClientRect();
    if (!box || !seen) return;
    const place = [(clientX - box.left) / box.width, (clientY - box.top) / box.height] as const;
    if (view.loupe) setPointer(place);
    lab.point(...toPicture(...place, seen), buttons);
  };

  return (
    <div class={seen?.curvature === 0 ? "bezel flat" : "bezel"}>
      <div
        class="glass"
        role="application"
        aria-label="The tube. Keys typed here go to the program."
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes the emulated machine's keyboard input.
        tabIndex={0}
        onKeyDown={(event) => {
          const key = NAMED_KEYS[event.key] ?? event.key;
          if (key.length > 1 || event.ctrlKey || event.metaKey) return;
          event.preventDefault();
          lab.type(key);
        }}
        onPointerMove={point}
        onPointerDown={point}
        onPointerUp={point}
        onPointerLeave={() => lab.point(-1, -1, 0)}
      >
        <div class="face" ref={glass} />
        {readout && seen && (
          <Overlay
            readout={readout}
            view={seen}
            strokes={latest?.strokes}
            showsPaths={view.retrace}
            showsBeam={isPartial || (view.retrace && !isPlaying)}
            showsGhost={view.ghost && isPartial && !readout.profile.tube?.storage}
          />
        )}
      </div>
    </div>
  );
}

type Holder = { readonly current: HTMLElement | null };

function usePainter(holder: Holder): Painter | undefined {
  const [painter, setPainter] = useState<Painter>();
  useEffect(() => {
    createPixiPainter().catch(createPlainPainter).then(setPainter);
  }, []);
  useEffect(() => {
    if (!painter) return undefined;
    holder.current?.replaceChildren(painter.canvas);
    painter.canvas.addEventListener("webglcontextlost", () => setPainter(createPlainPainter()));
    return () => painter.destroy();
  }, [holder, painter]);
  return painter;
}

/** In the screen's own pixels, so that the picture is never resampled. */
function useDeviceSize(holder: Holder): readonly [width: number, height: number] {
  const [size, setSize] = useState<readonly [number, number]>([0, 0]);
  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setSize([
        Math.round(contentRect.width * devicePixelRatio),
        Math.round(contentRect.height * devicePixelRatio),
      ]),
    );
    if (holder.current) observer.observe(holder.current);
    return () => observer.disconnect();
  }, [holder]);
  return size;
}
