import { useEffect, useRef, useState } from "preact/hooks";
import { toFace, toPicture, viewOf } from "../../devices/camera/optics.ts";
import { useLatest, useRun, useStore } from "../control/hooks.ts";
import type { Lab } from "../control/lab.ts";
import { presenterOf } from "../displays/presenter.ts";
import { spansWhole } from "../worker/pace.ts";
import type { Readout, Spot } from "../worker/protocol.ts";
import { useKeys } from "./keys.ts";
import { Overlay } from "./overlay.tsx";
import { Painters } from "./painters.ts";
import { type Scene, spotOf } from "./scene.ts";

const USES_PICK = ["Light", "Pixels", "Code"];

/** `index` is 1 for the machine that the first is compared with. */
export function Tube({ lab, index = 0 }: { lab: Lab; index?: number }) {
  const latest = useLatest(lab, index);
  const view = useStore(lab.view);
  const isPlaying = useRun(lab).matches({ ready: "playing" });
  const glass = useRef<HTMLDivElement>(null);
  const painters = usePainters(glass, lab);
  const keys = useKeys(lab);
  const [width, height] = useDeviceSize(glass);
  const [pointer, setPointer] = useState<Scene["loupe"]>([0.5, 0.5]);

  const readout = latest?.readout;
  const isPartial = readout !== undefined && !spansWhole(readout.exposureNs, readout.tempo.fieldNs);
  const loupe = view.loupe ? pointer : undefined;
  const ghost = view.ghost && isPartial && readout.profile.tube ? latest?.frameBuffer : undefined;
  const spot = readout && JSON.stringify(spotOf(readout));
  useEffect(() => {
    const sceneNow = () => {
      const { picture, readout } = lab.reports.value[index] ?? {};
      return picture && readout && { picture, ghost, loupe, spot: spotOf(readout) };
    };
    if (width > 0) painters?.paint(sceneNow, width, height);
  }, [lab, index, painters, latest?.picture, spot, ghost, loupe, width, height]);

  const seen = latest?.picture && viewOf(latest.picture.face);
  const point = ({ type, clientX, clientY, buttons }: PointerEvent) => {
    const box = glass.current?.getBoundingClientRect();
    if (!box || !seen || !readout) return;
    const place = [(clientX - box.left) / box.width, (clientY - box.top) / box.height] as const;
    const pixel = pixelAt(readout, ...toPicture(...place, seen));
    if (view.loupe) setPointer(place);
    if (pixel && type === "pointerdown") lab.view.update({ picked: pixel });
    lab.point(pixel ? { ...pixel, buttons: buttons & 7 } : null);
  };
  const mark =
    index === 0 &&
    view.instruments.some((name) => USES_PICK.includes(name)) &&
    view.picked &&
    readout &&
    seen &&
    toFace(...presenterOf(readout).placeOf(readout.size, view.picked), seen);

  return (
    <div class={seen?.curvature === 0 ? "bezel flat" : "bezel"}>
      <div
        class={readout?.pointerIsRead ? "glass pointed" : "glass"}
        role="application"
        aria-label={`${index ? "The second" : "The"} screen. Keys typed here go to the program.`}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes the emulated machine's keyboard input.
        tabIndex={0}
        {...keys}
        onContextMenu={(event) => readout?.pointerIsRead && event.preventDefault()}
        onPointerMove={point}
        onPointerDown={point}
        onPointerUp={point}
        onPointerLeave={() => lab.point(null)}
      >
        <div class="face" ref={glass} />
        {readout && seen && (
          <Overlay
            readout={readout}
            view={seen}
            strokes={latest?.strokes}
            showsPaths={view.retrace}
            showsBeam={isPartial || (view.retrace && !isPlaying)}
            showsGhost={view.ghost && isPartial}
          />
        )}
        {mark && <div class="pick" style={{ left: `${100 * mark[0]}%`, top: `${100 * mark[1]}%` }} />}
      </div>
    </div>
  );
}

function pixelAt(readout: Readout, u: number, v: number): Spot | undefined {
  const { size } = readout;
  const [x, y] = presenterOf(readout).pixelAt(size, u, v);
  return x >= 0 && x < size.width && y >= 0 && y < size.height ? { x, y } : undefined;
}

type Holder = { readonly current: HTMLElement | null };

function usePainters(holder: Holder, lab: Lab): Painters | undefined {
  const [painters, setPainters] = useState<Painters>();
  useEffect(() => {
    const made = holder.current ? new Painters(holder.current, () => lab.fetchCompiler()) : undefined;
    setPainters(made);
    return () => made?.destroy();
  }, [holder, lab]);
  return painters;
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
