import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { toFace, toPicture, viewOf, WHOLE_FACE } from "../../devices/camera/optics.ts";
import { aimAt, isPartial } from "../beam/follow.ts";
import { GLIDE_CUT_ZOOM, isGliding } from "../beam/glide.ts";
import { Locator } from "../beam/locator.tsx";
import { look } from "../beam/look.ts";
import { useFollow } from "../beam/use-follow.ts";
import { useLatest, useRun, useStore } from "../control/hooks.ts";
import type { Lab } from "../control/lab.ts";
import { presenterOf } from "../displays/presenter.ts";
import { describeSpeed, speedAt } from "../worker/pace.ts";
import type { Readout, Spot } from "../worker/protocol.ts";
import { FaintCopy } from "./faint-copy.ts";
import { flatLayout } from "./flat-painter.ts";
import { HEIGHT, seenAt, WIDTH } from "./glass-paths.ts";
import { useKeys } from "./keys.ts";
import { Overlay } from "./overlay.tsx";
import { Painters } from "./painters.ts";
import { blurred, focused, type Place, throughLens } from "./scene.ts";

const USES_PICK = ["Light", "Pixels", "Code"];

/** `index` is 1 for the machine that the first is compared with. */
export function Tube({ lab, index = 0 }: { lab: Lab; index?: number }) {
  const { readout, picture, frameBuffer, strokes } = useLatest(lab, index) ?? {};
  const { picked, instruments } = useStore(lab.view);
  const chosen = useStore(look);
  const glides = useStore(isGliding);
  const run = useRun(lab);
  const glass = useRef<HTMLDivElement>(null);
  const painters = usePainters(glass, lab);
  const keys = useKeys(lab);
  const [width, height] = useDeviceSize(glass);
  const [pointer, setPointer] = useState<Place>([0.5, 0.5]);

  const isBrief = readout !== undefined && isPartial(readout);
  const flat =
    chosen.flat && readout && picture ? flatLayout(readout, picture.face, width, height) : undefined;
  const view = flat ?? (picture && viewOf(picture.face));
  const { position, allowFlicker } = run.context.pace;
  // Both machines of a comparison run at the first one's speed.
  const tempo = lab.reports.value[0]?.readout.tempo;
  const speed = tempo ? speedAt(position, tempo) : 1;
  const aim = chosen.follow && readout && view ? aimAt(readout, view, speed, picked) : WHOLE_FACE;
  const closeUp = readout && presenterOf(readout).closeUp(readout, speed);
  const showsLines = closeUp?.showsLines;
  const isPlaying = run.matches({ ready: "playing" });
  const followed = useFollow(flat ? WHOLE_FACE : aim, readout?.timeNs, {
    picture,
    isPlaying,
    allowsFlicker: allowFlicker,
    ...(glides ? { cutZoom: GLIDE_CUT_ZOOM } : { closeUp }),
  });
  const lens = flat ? WHOLE_FACE : followed;

  const loupe = chosen.loupe ? pointer : undefined;
  const ghost = chosen.ghost && isBrief && readout.profile.tube ? frameBuffer : undefined;
  const faintCopy = useMemo(() => new FaintCopy(), []);
  const pictureNow = () => {
    const now = lab.reports.value[index]?.picture;
    return now && ghost ? faintCopy.under(now, ghost) : now;
  };
  // Before the browser shows the markers, so that they never run ahead of the picture.
  useLayoutEffect(() => {
    const sceneNow = () => {
      const now = pictureNow();
      return now && { picture: blurred(now, lens), lens: focused(lens, now.face, showsLines), loupe, flat };
    };
    if (width > 0) painters?.paint(sceneNow, width, height);
  }, [lab, index, painters, picture, ghost, loupe, width, height, JSON.stringify([lens, flat, showsLines])]);

  const point = ({ type, clientX, clientY, buttons }: PointerEvent) => {
    const box = glass.current?.getBoundingClientRect();
    if (!box || !view || !readout) return;
    const place = [(clientX - box.left) / box.width, (clientY - box.top) / box.height] as const;
    const pixel = pixelAt(readout, ...toPicture(...throughLens(lens, place), view));
    if (chosen.loupe) setPointer(place);
    if (pixel && type === "pointerdown") lab.view.update({ picked: pixel });
    lab.point(pixel ? { ...pixel, buttons: buttons & 7 } : null);
  };
  const mark =
    index === 0 &&
    instruments.some((name) => USES_PICK.includes(name)) &&
    picked &&
    readout &&
    view &&
    seenAt(...presenterOf(readout).placeOf(readout.size, picked), view, lens);

  return (
    <div class={view?.curvature === 0 ? "bezel flat" : "bezel"}>
      <div
        class={readout?.pointerIsRead ? "glass pointed" : "glass"}
        role="application"
        aria-label={`${index ? "The second" : "The"} screen. Keys typed here go to the program.`}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes the emulated machine's keyboard input.
        tabIndex={0}
        data-zoom={lens.zoom.toFixed(1)}
        {...keys}
        onContextMenu={(event) => readout?.pointerIsRead && event.preventDefault()}
        onPointerMove={point}
        onPointerDown={point}
        onPointerUp={point}
        onPointerLeave={() => lab.point(null)}
      >
        <div class="face" ref={glass} />
        {readout && view && (
          <Overlay
            {...{ readout, view, lens, strokes }}
            showsPaths={chosen.retrace}
            showsBeam={isBrief || (chosen.retrace && !isPlaying)}
            showsGhost={chosen.ghost && isBrief}
            follows={chosen.follow && isBrief}
          />
        )}
        {mark && (
          <div
            class="pick"
            style={{ left: `${(100 * mark[0]) / WIDTH}%`, top: `${(100 * mark[1]) / HEIGHT}%` }}
          />
        )}
        {readout?.beam && view && (
          <Locator lens={lens} beam={toFace(readout.beam.u, readout.beam.v, view)} pictureNow={pictureNow} />
        )}
        {glides && index === 0 && tempo && (
          <p class="legend-on-glass">
            <strong>{describeSpeed(position, tempo)}</strong> Any touch or key ends this.
          </p>
        )}
        {flat && flat.scale < 1 && (
          <p class="legend-on-glass">
            Shrunk to {Math.floor(100 * flat.scale)} %: whole pixels need a larger window.
          </p>
        )}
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
    const observer = new ResizeObserver(([{ contentRect, devicePixelContentBoxSize }]) => {
      const [width, height] = [contentRect.width, contentRect.height].map((side) => side * devicePixelRatio);
      // Only the browser knows which way it has rounded. But one that feigns another screen gives the real one's pixels.
      const exact = devicePixelContentBoxSize?.[0];
      const isExact = exact && Math.abs(exact.inlineSize - width) <= 1;
      setSize(isExact ? [exact.inlineSize, exact.blockSize] : [Math.round(width), Math.round(height)]);
    });
    // Safari has no such box. Where there is one, it also changes when the window moves to another screen.
    const hasExactBox = "devicePixelContentBoxSize" in ResizeObserverEntry.prototype;
    if (holder.current)
      observer.observe(holder.current, hasExactBox ? { box: "device-pixel-content-box" } : {});
    return () => observer.disconnect();
  }, [holder]);
  return size;
}
